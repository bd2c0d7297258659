namespace MConvex.Reports.Views;

/// <summary>
/// Sorts named groups, which belong to no grouping, into a few layers of disjoint ones. Each takes the first layer that
/// has room. Visiting them breadth first through shared elements keeps rows apart from columns in any order of
/// declaration.
/// </summary>
internal static class GroupLayers
{
    private const int MostLayers = 4;

    public static IEnumerable<(object Key, int[] Elements)[]> Arrange(
        (object Key, int[] Elements)[] groups, int elementCount)
    {
        // For each element, a bit for each layer in which it already has a group.
        var taken = new int[elementCount];
        var layerOf = new int[groups.Length];
        foreach (var group in BreadthFirst(Array.ConvertAll(groups, group => group.Elements)))
        {
            var elements = groups[group].Elements;
            var full = elements.Aggregate(0, (layers, element) => layers | taken[element]);
            layerOf[group] = int.TrailingZeroCount(~full);
            if (layerOf[group] < MostLayers)
                Array.ForEach(elements, element => taken[element] |= 1 << layerOf[group]);
        }

        return Enumerable.Range(0, MostLayers)
            .Select(layer => groups.Where((_, group) => layerOf[group] == layer).ToArray())
            .Where(layer => layer.Length > 0);
    }

    private static IEnumerable<int> BreadthFirst(int[][] groups)
    {
        var groupsOf = groups.SelectMany((elements, group) => elements.Select(element => (element, group)))
            .ToLookup(member => member.element, member => member.group);
        var seenGroups = new HashSet<int>();
        var seenElements = new HashSet<int>();
        foreach (var start in Enumerable.Range(0, groups.Length).Where(seenGroups.Add))
        {
            for (var pending = new Queue<int>([start]); pending.TryDequeue(out var group);)
            {
                yield return group;
                var overlapping = groups[group].Where(seenElements.Add).SelectMany(element => groupsOf[element]);
                foreach (var next in overlapping.Where(seenGroups.Add).Order())
                    pending.Enqueue(next);
            }
        }
    }
}
