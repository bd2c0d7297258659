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
    private readonly Network network;
    private readonly long[] flow;
    private readonly SolveContext context;

    /// <param name="network">The whole network.</param>
    /// <param name="box">How far each arc may shift.</param>
    /// <param name="flow">A circulation, which is changed in place.</param>
    /// <param name="context">The solve.</param>
    public TiedFlows(Network network, Leeway box, long[] flow, SolveContext context)
    {
        this.network = network;
        this.flow = flow;
        this.context = context;
        Tied = MovableIn(box);
    }

    /// <summary>The arcs whose flow differs among the circulations that are left.</summary>
    public Leeway Tied { get; private set; }

    /// <summary>Keeps the circulations with the least sum on some arcs.</summary>
    public void KeepLeast(Func<int, bool> isCounted)
    {
        var arcs = Tied.Arcs;
        if (!Array.Exists(arcs, arc => isCounted(arc)))
            return;

        var movable = network.Restrict(arcs);
        var prices = new LinearPrices(position => isCounted(arcs[position]));
        var least = FlowSolver.Solve(movable, Tied.Shifts, prices, context);
        Apply(least.Flow);
        var box = MinimumBox.Of(movable, Tied.Shifts, prices, least);
        Tied = MovableIn(box with { Arcs = Array.ConvertAll(box.Arcs, position => arcs[position]) });
    }

    /// <summary>
    /// Moves to the circulation that <see cref="TieBreak"/> picks. That is the last use of these ties.
    /// </summary>
    public void Break(Objective objective, int elementCount)
    {
        for (var category = 0; category < objective.RankCount; category++)
            KeepLeast(arc => arc < elementCount && objective.CategoryOf(arc) == category);
        KeepLeast(arc => arc < elementCount);
        var inOrder = new LexicographicFlow(network.Restrict(Tied.Arcs), Tied.Shifts, context);
        Apply(inOrder.Maximize(Tied.Arcs.Count(arc => arc < elementCount)));
    }

    private void Apply(long[] shifts)
    {
        for (var position = 0; position < shifts.Length; position++)
            flow[Tied.Arcs[position]] += shifts[position];
    }

    private Leeway MovableIn(Leeway box)
    {
        context.Checkpoint();
        return box.Only(MovableArcs.Find(network.Restrict(box.Arcs), new long[box.Arcs.Length], box.Shifts));
    }
}
