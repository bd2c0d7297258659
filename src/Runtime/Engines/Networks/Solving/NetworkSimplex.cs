using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>Finds a circulation of least cost.</summary>
internal static class NetworkSimplex
{
    private const long BytesPerArc = 64;

    public static FlowSolution Solve(Network network, Ranges ranges, IArcPrices prices, SolveContext context)
    {
        MemoryBudget.Require(
            ((long)network.ArcCount + network.NodeCount) * BytesPerArc,
            "Solving the network",
            "Use fewer items, or allow more memory.");

        // Potentials reach twice the price of the dearest path, and a long is quicker where that fits.
        return prices.Steepest * (network.NodeCount + 1) < 1L << 58
            ? new NetworkSimplex<long>(network, ranges, prices, context).Run()
            : new NetworkSimplex<Int128>(network, ranges, prices, context).Run();
    }
}

/// <summary>
/// The network simplex method on convex costs (Ahuja, Magnanti and Orlin, chapters 11 and 14). Invariant: each arc
/// outside a spanning tree rests at the end of a piece, and along each arc of the tree the potential rises by the price
/// of its piece. A pivot sends flow round the cycle that a gainful arc closes. When none is left the pieces get
/// shorter, so there are O(log range) phases, and only one if all costs are linear. The last phase has single units.
/// </summary>
/// <remarks>
/// The tree starts as artificial arcs to an extra root, which carry what the bounds leave unbalanced at a price that no
/// real path has. Every node can always send some flow to the root, which keeps pivots from cycling (Cunningham).
/// </remarks>
internal sealed class NetworkSimplex<TPrice>
    where TPrice : struct, IBinaryInteger<TPrice>, IMinMaxValue<TPrice>
{
    private const int Artificial = FlowSolution.Artificial;
    private const int PiecesPerSplit = 4;

    private readonly SolveContext context;
    private readonly PiecewiseArcs<TPrice> arcs;
    private readonly SpanningTree tree;
    private readonly Link[] links;

    // Only their differences mean anything, so they may wrap.
    private readonly TPrice[] potentials;

    public NetworkSimplex(Network network, Ranges ranges, IArcPrices prices, SolveContext context)
    {
        this.context = context;
        arcs = new PiecewiseArcs<TPrice>(network, ranges, prices);
        tree = new SpanningTree(network.NodeCount);
        links = new Link[network.NodeCount];
        potentials = new TPrice[network.NodeCount + 1];
        var prohibitive = TPrice.CreateTruncating((prices.Steepest * network.NodeCount) + 1);
        foreach (var (node, excess) in ExcessesAtStart(network).Select((excess, node) => (node, excess)))
        {
            var carried = Math.Abs(excess);
            links[node] = excess >= 0
                ? new Link { Arc = Artificial, PointsUp = true, RoomUp = long.MaxValue - carried, RoomDown = carried }
                : new Link { Arc = Artificial, RoomUp = carried, RoomDown = long.MaxValue - carried };
            potentials[node] = excess >= 0 ? TPrice.Zero : prohibitive;
        }
    }

    public FlowSolution Run()
    {
        PivotToMinimum();
        var isFeasible = Array.TrueForAll(links, link => link.Arc != Artificial || link.Flow == 0);
        while (isFeasible && arcs.PieceLength > 1)
        {
            ShortenPieces();
            PivotToMinimum();
        }

        StoreFlowsOfTree();
        return new FlowSolution(
            isFeasible,
            arcs.Flow,
            Array.ConvertAll(potentials, potential => Int128.CreateTruncating(potential - potentials[tree.Root])),
            tree,
            Array.ConvertAll(links, link => link.Arc));
    }

    private long[] ExcessesAtStart(Network network)
    {
        var excesses = new Int128[network.NodeCount];
        for (var arc = 0; arc < network.ArcCount; arc++)
        {
            if (arcs.Flow[arc] == 0)
                continue;
            excesses[network.Heads[arc]] += arcs.Flow[arc];
            excesses[network.Tails[arc]] -= arcs.Flow[arc];
        }

        return excesses.Aggregate(Int128.Zero, (sum, excess) => sum + Int128.Max(excess, 0)) < long.MaxValue
            ? Array.ConvertAll(excesses, long.CreateTruncating)
            : throw new OverflowException("The amounts that the bounds demand add up to more than a long. Use larger units.");
    }

    private void PivotToMinimum()
    {
        for (var arc = arcs.FindEntering(potentials); arc != PiecewiseArcs<TPrice>.None; arc = arcs.FindEntering(potentials))
        {
            context.CountStep();
            Pivot(arc);
        }
    }

    private void Pivot(int entering)
    {
        ref var arc = ref arcs[entering];
        var tension = potentials[arc.Head] - potentials[arc.Tail];
        var isRising = tension > arc.PriceAbove;
        var price = isRising ? arc.PriceAbove : arc.PriceBelow;
        var start = isRising ? arc.Tail : arc.Head;
        var end = isRising ? arc.Head : arc.Tail;
        var flow = arcs.Flow[entering];
        var (low, high) = arcs.PieceAt(entering, flow, isRising);

        var cycle = FindBottleneck(start, end, isRising ? high - flow : flow - low);
        if (cycle.Units > 0)
            Send(start, end, cycle);
        flow += isRising ? cycle.Units : -cycle.Units;
        if (cycle.Blocker == SpanningTree.None)
        {
            // The entering arc has crossed its whole piece, and the tree stays as it is.
            arcs.RestAt(entering, flow, isTopOfPiece: isRising, price);
            return;
        }

        var leaving = links[cycle.Blocker];
        if (leaving.Arc != Artificial)
            arcs.RestAt(leaving.Arc, leaving.Flow, isTopOfPiece: leaving.Flow > leaving.Low, arcs[leaving.Arc].PriceAbove);
        arc.PriceAbove = price;
        arc.PriceBelow = price;

        var inner = cycle.BlocksBeforeArc ? start : end;
        var outer = cycle.BlocksBeforeArc ? end : start;
        ReplaceLinks(inner, cycle.Blocker, Link.Of(entering, pointsUp: inner == arc.Tail, flow, low, high));
        tree.Rehang(cycle.Blocker, inner, outer, cycle.Apex);
        ShiftPotentials(inner, inner == arc.Head ? price - tension : tension - price);
    }

    /// <summary>Flow goes from the apex down to the start, along the entering arc, and from its end up again.</summary>
    private Cycle FindBottleneck(int start, int end, long ownRoom)
    {
        var before = (Room: long.MaxValue, Node: SpanningTree.None);
        var after = before;
        while (start != end)
        {
            // Of several arcs that block at once, the last in the direction of the flow must leave.
            if (tree.SizeOf(start) < tree.SizeOf(end))
            {
                if (links[start].RoomDown < before.Room)
                    before = (links[start].RoomDown, start);
                start = tree.ParentOf(start);
            }
            else
            {
                if (links[end].RoomUp <= after.Room)
                    after = (links[end].RoomUp, end);
                end = tree.ParentOf(end);
            }
        }

        if (after.Room <= Math.Min(ownRoom, before.Room))
            return new Cycle(start, after.Room, after.Node, BlocksBeforeArc: false);
        return before.Room < ownRoom
            ? new Cycle(start, before.Room, before.Node, BlocksBeforeArc: true)
            : new Cycle(start, ownRoom, SpanningTree.None, BlocksBeforeArc: false);
    }

    private void Send(int start, int end, Cycle cycle)
    {
        for (var node = start; node != cycle.Apex; node = tree.ParentOf(node))
            links[node].SendUp(-cycle.Units);
        for (var node = end; node != cycle.Apex; node = tree.ParentOf(node))
            links[node].SendUp(cycle.Units);
    }

    /// <summary>The path from the new top to the old one turns round, so each link passes to the node above it.</summary>
    private void ReplaceLinks(int newTop, int oldTop, Link entering)
    {
        var link = entering;
        for (var node = newTop; node != oldTop; node = tree.ParentOf(node))
        {
            var passedOn = links[node].Reversed();
            links[node] = link;
            link = passedOn;
        }

        links[oldTop] = link;
    }

    /// <summary>Raises the potentials of a subtree, or lowers all the others if those are fewer.</summary>
    private void ShiftPotentials(int top, TPrice shift)
    {
        if (2 * tree.SizeOf(top) <= potentials.Length)
        {
            for (var node = top; node != SpanningTree.None; node = tree.Following(node, top))
                potentials[node] += shift;
            return;
        }

        for (var node = tree.Root; node != SpanningTree.None;)
        {
            if (node != top)
                potentials[node] -= shift;
            node = node == top ? tree.Beyond(node, tree.Root) : tree.Following(node, tree.Root);
        }
    }

    private void ShortenPieces()
    {
        StoreFlowsOfTree();
        arcs.ShortenPieces(Math.Max(1, arcs.PieceLength / PiecesPerSplit));
        for (var node = tree.Following(tree.Root, tree.Root); node != SpanningTree.None; node = tree.Following(node, tree.Root))
        {
            // Once the flow is feasible, the artificial arcs that are left all point up and have no price.
            var link = links[node];
            var price = TPrice.Zero;
            if (link.Arc != Artificial)
            {
                // Take the piece that has room towards the root.
                var piece = arcs.PieceAt(link.Arc, link.Flow, isRising: link.PointsUp);
                price = arcs.PriceOf(link.Arc, piece);
                arcs[link.Arc].PriceAbove = price;
                arcs[link.Arc].PriceBelow = price;
                links[node] = Link.Of(link.Arc, link.PointsUp, link.Flow, piece.Low, piece.High);
            }

            potentials[node] = potentials[tree.ParentOf(node)] + (link.PointsUp ? -price : price);
        }
    }

    private void StoreFlowsOfTree()
    {
        foreach (var link in links)
        {
            if (link.Arc != Artificial)
                arcs.Flow[link.Arc] = link.Flow;
        }
    }

    /// <summary>The cycle that an entering arc closes.</summary>
    /// <param name="Apex">Its highest node.</param>
    /// <param name="Units">How much can go round it.</param>
    /// <param name="Blocker">The node whose link allows no more, or none if that is the entering arc.</param>
    /// <param name="BlocksBeforeArc">Whether that node lies between the apex and the entering arc.</param>
    private readonly record struct Cycle(int Apex, long Units, int Blocker, bool BlocksBeforeArc);
}
