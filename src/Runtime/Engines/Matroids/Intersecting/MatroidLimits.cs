namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// Names what limits how many of some items a solution has. It can have no more than the rule or its greatest size
/// allows, and needs as many as the other items leave of its least size.
/// </summary>
internal sealed class MatroidLimits(Independence rule, int minSize, int maxSize)
{
    private const string Size = "size";

    /// <summary>Returns null if the limit lies in a rule that has no groups to name.</summary>
    public List<ConflictingBound>? On(bool[] isInSet, bool isLower)
    {
        int[] set = [.. Enumerable.Range(0, isInSet.Length).Where(item => isInSet[item])];
        int[] rest = [.. Enumerable.Range(0, isInSet.Length).Where(item => !isInSet[item])];
        if (!isLower && rule.Greedy(set).Length > maxSize)
            return [new ConflictingBound(Size, null, Size, Bounds.AtMost(maxSize))];
        if (rule is not GroupLimits partition)
            return null;
        if (!isLower)
            return [.. Overfull(partition, set)];

        // A basis takes all that it can from each group, which reads better as a need of that group.
        if (minSize == rule.Greedy([.. set, .. rest]).Length)
        {
            var all = CountByGroup(partition, [.. set, .. rest]);
            var others = CountByGroup(partition, rest);
            return
            [
                .. from key in Enumerable.Range(0, all.Length)
                   let need = Math.Min(partition.Limits[key], all[key])
                   where need > others[key]
                   select Limit(partition, key, Bounds.AtLeast(need)),
            ];
        }

        return [new ConflictingBound(Size, null, Size, Bounds.AtLeast(minSize)), .. Overfull(partition, rest)];
    }

    private static IEnumerable<ConflictingBound> Overfull(GroupLimits partition, int[] items)
    {
        var counts = CountByGroup(partition, items);
        return Enumerable.Range(0, counts.Length)
            .Where(group => counts[group] > partition.Limits[group])
            .Select(group => Limit(partition, group, Bounds.AtMost(partition.Limits[group])));
    }

    private static int[] CountByGroup(GroupLimits partition, int[] items)
    {
        var counts = new int[partition.Limits.Length];
        foreach (var item in items)
            counts[partition.GroupOf[item]]++;
        return counts;
    }

    // Group 0 is the one without a key.
    private static ConflictingBound Limit(GroupLimits partition, int group, Bounds bounds) =>
        new("atMost", group == 0 ? null : group - 1, partition.NameOfGroup(group), bounds);
}
