using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// The order in which the greedy method takes the ends: cheapest first, and equals by position. The outside comes
/// before its equals, once for each item by which a solution may fall short of the greatest size.
/// </summary>
internal sealed class CostOrder<TCost>
    where TCost : struct, INumber<TCost>
{
    public CostOrder(LinearMatroid<TCost> matroid, SolveContext context)
    {
        var padding = matroid.MaxSize - matroid.MinSize;

        // The copies of the outside go first, so the stable sort keeps them before their equals.
        var costs = padding == 0 ? matroid.ItemCosts : [.. new TCost[padding], .. matroid.ItemCosts];
        Ends = RadixSort<TCost>.Order(costs, context);
        Levels = new TCost[costs.Length];
        for (var place = 0; place < Ends.Length; place++)
        {
            Levels[place] = costs[Ends[place]];
            Ends[place] = Math.Max(Ends[place] - padding, Transition.Outside);
        }

        if (!Costs<TCost>.IsExact)
            LevelOutRounding(context);
    }

    public int[] Ends { get; }

    /// <summary>The cost at each place, made exactly equal where costs differ only by rounding.</summary>
    public TCost[] Levels { get; }

    private void LevelOutRounding(SolveContext context)
    {
        // Each cost is compared with the first of its run, so that small differences cannot chain into a large one.
        int stop;
        for (var start = 0; start < Ends.Length; start = stop)
        {
            stop = start + 1;
            while (stop < Ends.Length && context.Sign(Costs<TCost>.Between(Levels[start], Levels[stop])) == 0)
                stop++;
            if (Levels[stop - 1] == Levels[start])
                continue;
            Levels.AsSpan(start..stop).Fill(Levels[start]);
            Ends.AsSpan(start..stop).Sort();
        }
    }
}
