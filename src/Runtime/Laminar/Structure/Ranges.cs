namespace MConvex.Laminar.Structure;

/// <summary>
/// A range for each node of a tree, where the ends of <see cref="long"/> stand for no limit. Once they are tightened,
/// every amount in a range occurs in some feasible solution.
/// </summary>
internal sealed class Ranges(LaminarTree tree, long[] min, long[] max)
{
    // Beyond any sum of finite limits, and small enough that a sum of these still fits.
    private static readonly Int128 Infinite = Int128.One << 95;

    public LaminarTree Tree { get; } = tree;

    public long[] Min { get; } = min;

    public long[] Max { get; } = max;

    public static Ranges Declared(LaminarTree tree)
    {
        var (min, max) = (new long[tree.NodeCount], new long[tree.NodeCount]);
        for (var node = 0; node < min.Length; node++)
        {
            var (target, item) = (tree.TargetOf(node), tree.ItemOf(node));
            (min[node], max[node]) = (target.Min[item], target.Max[item]);
        }

        return new Ranges(tree, min, max);
    }

    public Ranges Copy() => new(Tree, [.. Min], [.. Max]);

    public Int128 Lower(int node) => Min[node] == long.MinValue ? -Infinite : Min[node];

    public Int128 Upper(int node) => Max[node] == long.MaxValue ? Infinite : Max[node];

    public bool Holds(int node, Int128 amount) => amount >= Lower(node) && amount <= Upper(node);

    /// <summary>The least and the most that the children of a group can add up to.</summary>
    public (Int128 Lower, Int128 Upper) SumOfChildren(int group)
    {
        (Int128 lower, Int128 upper) = (0, 0);
        foreach (var child in Tree.ChildrenOf(group))
            (lower, upper) = (lower + Lower(child), upper + Upper(child));
        return (lower, upper);
    }

    /// <summary>Narrows each range to what the others leave, or returns the first node whose range is empty.</summary>
    public int? Tighten()
    {
        var sums = new (Int128 Lower, Int128 Upper)[Tree.GroupCount];
        for (var node = 0; node < Min.Length; node++)
        {
            if (node >= Tree.ElementCount)
            {
                var (lower, upper) = sums[node - Tree.ElementCount] = SumOfChildren(node);
                if (lower > Upper(node) || upper < Lower(node))
                    return node;
                Narrow(node, lower, upper);
            }

            if (Min[node] > Max[node])
                return node;
        }

        for (var group = Tree.Root; group >= Tree.ElementCount; group--)
        {
            var (lower, upper) = sums[group - Tree.ElementCount];
            var (room, excess) = (Upper(group) - lower, upper - Lower(group));
            foreach (var child in Tree.ChildrenOf(group))
                Narrow(child, Upper(child) - excess, Lower(child) + room);
        }

        return null;
    }

    /// <summary>
    /// A feasible amount for every node, which fills the children of each group to the same share of their ranges.
    /// </summary>
    public long[] BalancedPoint()
    {
        var point = new long[Min.Length];
        point[Tree.Root] = Math.Clamp(0, Min[Tree.Root], Max[Tree.Root]);
        for (var group = Tree.Root; group >= Tree.ElementCount; group--)
        {
            var (lower, upper) = SumOfChildren(group);
            var (left, width) = (point[group] - lower, upper - lower);
            foreach (var child in Tree.ChildrenOf(group))
            {
                var own = Max[child] - Min[child];
                var share = own == 0 ? 0 : long.CreateSaturating(Math.Round((double)left / (double)width * own));
                width -= own;
                var units = (long)Int128.Clamp(share, Int128.Max(0, left - width), Int128.Min(own, left));
                (point[child], left) = (Min[child] + units, left - units);
            }
        }

        return point;
    }

    private void Narrow(int node, Int128 lower, Int128 upper)
    {
        if (lower > Min[node])
            Min[node] = long.CreateSaturating(lower);
        if (upper < Max[node])
            Max[node] = long.CreateSaturating(upper);
    }
}
