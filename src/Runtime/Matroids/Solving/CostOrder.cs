using System.Numerics;
using MConvex.Solvers;

namespace MConvex.Matroids;

/// <summary>
/// The order in which the greedy method takes the ends: cheapest first, and equals by <see cref="TieBreak"/>. The
/// outside occurs once for each item by which a solution may fall short of the greatest size.
/// </summary>
internal sealed class CostOrder<TCost>
    where TCost : struct, INumber<TCost>
{
    public CostOrder(LinearMatroid<TCost> matroid, Objective objective, SolveContext context)
    {
        var count = matroid.ItemCosts.Length + matroid.MaxSize - matroid.MinSize;
        (Levels, Ends) = (new TCost[count], new int[count]);
        matroid.ItemCosts.CopyTo(Levels, 0);
        for (var place = 0; place < count; place++)
            Ends[place] = place < matroid.ItemCosts.Length ? place : Transition.Outside;
        Array.Sort(Levels, Ends);

        long[] keys = [];
        for (int start = 0, stop = 1; start < count; start = stop++)
        {
            while (stop < count && AreEqual(Levels[start], Levels[stop], context))
                Levels[stop++] = Levels[start];
            if (stop - start > 1)
                BreakTies(Ends.AsSpan(start..stop), objective, ref keys);
        }
    }

    public int[] Ends { get; }

    /// <summary>The cost at each place, made exactly equal where costs differ only by rounding.</summary>
    public TCost[] Levels { get; }

    private static bool AreEqual(TCost lower, TCost higher, SolveContext context) =>
        lower == higher || (!Costs<TCost>.IsExact && context.Sign(Costs<TCost>.Between(lower, higher)) == 0);

    // Sorting numbers is several times as fast as sorting with a comparer.
    private static void BreakTies(Span<int> ends, Objective objective, ref long[] keys)
    {
        if (keys.Length < ends.Length)
            keys = new long[Math.Max(ends.Length, 2 * keys.Length)];
        for (var place = 0; place < ends.Length; place++)
            keys[place] = ((long)objective.TierOf(ends[place]) << 32) + ends[place];
        Array.Sort(keys, 0, ends.Length);
        for (var place = 0; place < ends.Length; place++)
            ends[place] = unchecked((int)keys[place]);
    }
}
