using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Minimizing;

/// <summary>
/// Finds the counts at the end of a front from the bounds alone. One solution has, for every category at once, the
/// least sum of that category and those before it, and one pass up the tree finds each such sum.
/// </summary>
internal static class LeastCounts
{
    /// <summary>The lexicographically least counts, lowest rank first.</summary>
    public static long[] Of(LaminarTree tree, Ranges ranges, Objective objective)
    {
        var counts = new long[objective.RankCount];
        var before = Int128.Zero;
        for (var rank = 0; rank < counts.Length; rank++)
        {
            var sum = LeastSumUpTo(rank, tree, ranges, objective);
            if (sum < Ranges.Endless)
                throw Horizon.EndlessFront();
            counts[rank] = long.CreateSaturating(sum - before);
            before = sum;
        }

        return counts;
    }

    private static Int128 LeastSumUpTo(int category, LaminarTree tree, Ranges ranges, Objective objective)
    {
        // Within each group: the least that the avoided elements can hold, and the most that the others can.
        var sums = new (Int128 Avoided, Int128 Others)[tree.GroupCount + 1];
        for (var element = 0; element < tree.ElementCount; element++)
        {
            ref var parent = ref sums[tree.Parent[element] - tree.ElementCount];
            if (objective.CategoryOf(element) <= category)
                parent.Avoided += ranges.Lower(element);
            else
                parent.Others += ranges.Upper(element);
        }

        for (var group = tree.ElementCount; group < tree.NodeCount; group++)
        {
            var (avoided, others) = sums[group - tree.ElementCount];
            ref var parent = ref sums[tree.Parent[group] - tree.ElementCount];

            // What the others cannot supply of the group's lower bound falls to the avoided elements.
            parent.Avoided += Int128.Max(avoided, ranges.Lower(group) - others);
            parent.Others += Int128.Min(others, ranges.Upper(group) - avoided);
        }

        return objective.Offset + (objective.CountsOutside ? -sums[^1].Others : sums[^1].Avoided);
    }
}
