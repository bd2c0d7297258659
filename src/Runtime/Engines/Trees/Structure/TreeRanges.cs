using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Structure;

/// <summary>What the ranges on a tree leave each other.</summary>
internal static class TreeRanges
{
    /// <summary>The least and the most that the children of a group can add up to.</summary>
    public static (Int128 Lower, Int128 Upper) SumOfChildren(this LaminarTree tree, Ranges ranges, int group)
    {
        Int128 lower = 0;
        Int128 upper = 0;
        foreach (var child in tree.ChildrenOf(group))
        {
            lower += ranges.Lower(child);
            upper += ranges.Upper(child);
        }

        return (lower, upper);
    }

    /// <summary>
    /// Narrows each range until every amount in it occurs in some feasible solution, or returns the first node whose
    /// range is empty.
    /// </summary>
    public static int? Tighten(LaminarTree tree, Ranges ranges)
    {
        // Going up, a group can hold only what its children can.
        var sums = new (Int128 Lower, Int128 Upper)[tree.GroupCount];
        for (var node = 0; node < tree.NodeCount; node++)
        {
            if (node >= tree.ElementCount)
            {
                var sum = tree.SumOfChildren(ranges, node);
                if (sum.Lower > ranges.Upper(node) || sum.Upper < ranges.Lower(node))
                    return node;
                sums[node - tree.ElementCount] = sum;
                ranges.Narrow(node, sum.Lower, sum.Upper);
            }

            if (ranges.Min[node] > ranges.Max[node])
                return node;
        }

        // Going down, a child can hold only what its siblings leave it.
        for (var group = tree.Root; group >= tree.ElementCount; group--)
        {
            var sum = sums[group - tree.ElementCount];
            var room = ranges.Upper(group) - sum.Lower;
            var excess = sum.Upper - ranges.Lower(group);
            foreach (var child in tree.ChildrenOf(group))
                ranges.Narrow(child, ranges.Upper(child) - excess, ranges.Lower(child) + room);
        }

        return null;
    }

    /// <summary>
    /// A feasible amount for every node, which fills the children of each group to the same share of their ranges.
    /// </summary>
    public static long[] BalancedPoint(this LaminarTree tree, Ranges ranges)
    {
        var point = new long[tree.NodeCount];
        point[tree.Root] = Math.Clamp(0, ranges.Min[tree.Root], ranges.Max[tree.Root]);
        for (var group = tree.Root; group >= tree.ElementCount; group--)
        {
            var (lower, upper) = tree.SumOfChildren(ranges, group);
            var unitsLeft = point[group] - lower;
            var roomLeft = upper - lower;
            foreach (var child in tree.ChildrenOf(group))
            {
                var room = ranges.Max[child] - ranges.Min[child];
                var share = room == 0
                    ? 0
                    : long.CreateSaturating(Math.Round((double)unitsLeft / (double)roomLeft * room));
                roomLeft -= room;

                // The share is rounded, so keep to what the later children can make up.
                var units = (long)Int128.Clamp(share, Int128.Max(0, unitsLeft - roomLeft), Int128.Min(room, unitsLeft));
                point[child] = ranges.Min[child] + units;
                unitsLeft -= units;
            }
        }

        return point;
    }
}
