namespace MConvex.Analysis.Declarations;

/// <summary>
/// The graph of named groups that cross. They split into two families, each nested or disjoint within itself, exactly
/// when it has no cycle of odd length.
/// </summary>
internal static class GroupCrossings
{
    /// <summary>The groups whose sums could be expanded, in the order of declaration.</summary>
    public static List<TargetDeclaration> Groups(ModelDeclaration model) =>
        [.. model.Targets.Where(target => target is { Kind: Role.Group, Elements: not null })];

    /// <summary>Whether two groups share an element, while each has one that the other lacks.</summary>
    public static bool Cross(TargetDeclaration left, TargetDeclaration right) =>
        left.Elements!.Overlaps(right.Elements!)
        && !left.Elements.IsSubsetOf(right.Elements!)
        && !right.Elements!.IsSubsetOf(left.Elements);

    /// <summary>
    /// Groups of which each crosses the next and the last the first, or null if there is no odd ring.
    /// </summary>
    public static List<TargetDeclaration>? OddRing(ModelDeclaration model)
    {
        // Breadth first, so that a crossing of two groups at one depth closes an odd ring, and a short one.
        var groups = Groups(model);
        var paths = new Dictionary<TargetDeclaration, List<TargetDeclaration>>();
        foreach (var start in groups.Where(group => !paths.ContainsKey(group)))
        {
            paths[start] = [start];
            for (var pending = new Queue<TargetDeclaration>([start]); pending.Count > 0;)
            {
                var group = pending.Dequeue();
                foreach (var other in groups.Where(other => Cross(group, other)))
                {
                    if (!paths.TryGetValue(other, out var path))
                    {
                        paths[other] = [.. paths[group], other];
                        pending.Enqueue(other);
                    }
                    else if (path.Count == paths[group].Count)
                    {
                        return Ring(paths[group], path);
                    }
                }
            }
        }

        return null;
    }

    // Out along one path from where the two part, and back along the other.
    private static List<TargetDeclaration> Ring(List<TargetDeclaration> outward, List<TargetDeclaration> back)
    {
        var shared = outward.Intersect(back).Count();
        return [.. outward.Skip(shared - 1), .. back.Skip(shared).Reverse()];
    }
}
