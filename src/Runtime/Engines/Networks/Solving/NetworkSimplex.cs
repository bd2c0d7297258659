using System.Diagnostics;
using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Engines.Networks.Scaling;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// The network simplex method on convex costs (Ahuja, Magnanti and Orlin, chapters 11 and 14). Invariant: each arc
/// outside a spanning tree rests at the end of a piece, and along each arc of the tree the potential rises by the price
/// of its piece. A pivot sends flow round the cycle that a gainful arc closes. When none is left the pieces get
/// shorter, so there are O(log range) phases, and only one if all costs are linear. The last phase has single units.
/// </summary>
internal sealed class NetworkSimplex<TPrice>(PiecewiseArcs<TPrice> arcs, Basis<TPrice> basis, SolveContext context)
    where TPrice : struct, IBinaryInteger<TPrice>, IMinMaxValue<TPrice>
{
    private const int PiecesPerSplit = 4;

    // A small share of what cost scaling takes.
    private const long LocalWorkPerArc = 100;

    // A phase that starts within a few pieces of its minimum takes about three.
    private const long MostPivotsPerArc = 6;

    private readonly Pricing<TPrice> pricing = arcs.PriceAgainst(basis.Potentials);

    // What each phase may take.
    private long mostPivots = long.MaxValue;
    private long mostWork = long.MaxValue;

    // The work of a pivot, as a moving average.
    private long recentWork;

    /// <summary>Starts with artificial arcs that carry what is unbalanced, at a price that no real path has.</summary>
    public static NetworkSimplex<TPrice> FromScratch(
        Network network, Ranges ranges, IArcPrices prices, SolveContext context)
    {
        var start = StartingFlow.NearestToZero(ranges);
        var prohibitive = TPrice.CreateTruncating((prices.Steepest * network.NodeCount) + 1);
        var basis = Basis<TPrice>.Star(StartingFlow.ExcessesOf(network, start), prohibitive);
        var arcs = new PiecewiseArcs<TPrice>(network, ranges, prices, start, longestPiece: long.MaxValue);
        return new(arcs, basis, context);
    }

    public static NetworkSimplex<TPrice> From(
        WarmStart start, Network network, Ranges ranges, IArcPrices prices, SolveContext context)
    {
        // Where a cost is straight between kinks, a flow can be far from the minimum although its price is near.
        var arcs = new PiecewiseArcs<TPrice>(network, ranges, prices, start.Flow, start.PieceLength)
        {
            JoinsPieces = true,
        };
        var basis = Basis<TPrice>.Along(start.WaysUp, network);
        basis.FitTo(arcs);
        return new(arcs, basis, context);
    }

    public FlowSolution Solve() => SolveWithinLimits() ?? throw new UnreachableException();

    /// <summary>Returns null once a phase has gone over the tree too often.</summary>
    public FlowSolution? SolveWhilePivotsAreLocal()
    {
        mostWork = LocalWorkPerArc * (arcs.Count + basis.Potentials.Length);
        return SolveWithinLimits();
    }

    /// <summary>Returns null if the start is too far from a minimum for the length of its pieces.</summary>
    public FlowSolution? SolveIfNear()
    {
        mostPivots = MostPivotsPerArc * arcs.Count;
        return SolveWithinLimits();
    }

    private FlowSolution? SolveWithinLimits()
    {
        while (TryPivotToMinimum())
        {
            basis.StoreFlowsIn(arcs.Flow);
            if (basis.UsesArtificialArc)
                return FlowSolution.Infeasible(arcs.Flow);
            if (arcs.AreExact)
                return basis.ToSolution(arcs.Flow);
            arcs.ShortenPieces(Math.Max(1, arcs.PieceLength / PiecesPerSplit));
            basis.FitTo(arcs);
        }

        return null;
    }

    private bool TryPivotToMinimum()
    {
        var workAtStart = basis.Work;

        // The more a pivot costs, the more it pays to look further for a good one.
        for (var pivots = 0L; pricing.FindEntering(extraBlockSize: (int)(recentWork / 3)) is { } entering; pivots++)
        {
            var workSoFar = basis.Work;
            if (pivots >= mostPivots || workSoFar - workAtStart >= mostWork)
                return false;
            context.CountStep();
            Pivot(entering);
            recentWork += (basis.Work - workSoFar - recentWork) / 16;
        }

        return true;
    }

    private void Pivot(int entering)
    {
        ref var arc = ref arcs[entering];
        var tension = basis.Potentials[arc.Head] - basis.Potentials[arc.Tail];
        var isRising = tension > arc.PriceAbove;
        var price = isRising ? arc.PriceAbove : arc.PriceBelow;
        var start = isRising ? arc.Tail : arc.Head;
        var end = isRising ? arc.Head : arc.Tail;
        var flow = arcs.Flow[entering];
        var (low, high) = arcs.Widen(entering, arcs.PieceAt(entering, flow, isRising));

        var cycle = basis.SendRound(start, end, isRising ? high - flow : flow - low);
        flow += isRising ? cycle.Units : -cycle.Units;
        if (cycle.Blocker == SpanningTree.None)
        {
            // The entering arc has crossed its whole piece, and the tree stays as it is.
            arcs.RestAt(entering, flow, isTopOfPiece: isRising, price);
            return;
        }

        var leaving = basis.LinkOf(cycle.Blocker);
        if (leaving.Arc != FlowSolution.Artificial)
        {
            var isTopOfPiece = leaving.Flow > leaving.Low;
            arcs.RestAt(leaving.Arc, leaving.Flow, isTopOfPiece, arcs[leaving.Arc].PriceAbove);
        }

        // The subtree that the leaving arc cuts off is hung by its end of the entering one.
        arcs.EnterTree(entering, price);
        var inner = cycle.BlocksBeforeArc ? start : end;
        var outer = cycle.BlocksBeforeArc ? end : start;
        basis.Rehang(cycle, inner, outer, Link.Of(entering, pointsUp: inner == arc.Tail, flow, low, high));
        basis.ShiftPotentials(inner, inner == arc.Head ? price - tension : tension - price);
    }
}
