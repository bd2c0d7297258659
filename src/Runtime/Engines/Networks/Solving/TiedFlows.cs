using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// The circulations within a box, narrowed step by step until one is left. Only the arcs that can still move are kept,
/// so each step works on a small network.
/// </summary>
internal sealed class TiedFlows
{
    private readonly long[] flow;
    private readonly SolveContext context;

    // The movable arcs: their own network, their numbers in the whole one, and how far each can shift.
    private Network movable;
    private int[] arcs;
    private Ranges shifts;

    /// <param name="network">The whole network.</param>
    /// <param name="box">A range for each arc.</param>
    /// <param name="flow">A circulation within them, which is changed in place.</param>
    /// <param name="context">The solve.</param>
    public TiedFlows(Network network, Ranges box, long[] flow, SolveContext context)
    {
        this.flow = flow;
        this.context = context;
        arcs = [.. Enumerable.Range(0, network.ArcCount).Where(arc => box.Min[arc] < box.Max[arc])];
        movable = network.Restrict(arcs);
        shifts = RelativeTo(flow, box, arcs);
        KeepMovable(new long[arcs.Length], shifts);
    }

    /// <summary>The arcs whose flow differs among the circulations that are left, in ascending order.</summary>
    public IReadOnlyList<int> TiedArcs => arcs;

    /// <summary>Keeps the circulations with the least sum on some arcs.</summary>
    public void KeepLeast(Func<int, bool> isCounted)
    {
        var whole = arcs;
        if (!Array.Exists(whole, arc => isCounted(arc)))
            return;

        var prices = new LinearPrices(arc => isCounted(whole[arc]));
        var least = NetworkSimplex.Solve(movable, shifts, prices, context);
        Apply(least.Flow);
        KeepMovable(least.Flow, MinimumBox.Of(movable, shifts, prices, least));
    }

    /// <summary>Applies <see cref="TieBreak"/>, which leaves one circulation.</summary>
    public void Break(Objective objective, int elementCount)
    {
        for (var category = 0; category < objective.RankCount; category++)
            KeepLeast(arc => arc < elementCount && objective.CategoryOf(arc) == category);
        KeepLeast(arc => arc < elementCount);
        Apply(new LexicographicFlow(movable, shifts, context).Maximize(arcs.Count(arc => arc < elementCount)));
        arcs = [];
    }

    private static Ranges RelativeTo(long[] flow, Ranges box, int[] kept) => new(
        Array.ConvertAll(kept, arc => Math.Max(box.Min[arc] - flow[arc], -Amounts.Limit)),
        Array.ConvertAll(kept, arc => Math.Min(box.Max[arc] - flow[arc], Amounts.Limit)));

    private void Apply(long[] shifted)
    {
        for (var arc = 0; arc < arcs.Length; arc++)
            flow[arcs[arc]] += shifted[arc];
    }

    private void KeepMovable(long[] shifted, Ranges box)
    {
        var kept = MovableArcs.Find(movable, shifted, box);
        shifts = RelativeTo(shifted, box, kept);
        movable = movable.Restrict(kept);
        arcs = Array.ConvertAll(kept, arc => arcs[arc]);
    }
}
