using System.Numerics;
using MConvex.Runtime.Engines.Networks.Graphs;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// The tree of the simplex method, with the flow on its arcs and the potentials of its nodes. Artificial arcs join it
/// to an extra root. Invariant: every node can send some flow to the root, so that pivots cannot cycle (Cunningham).
/// </summary>
internal sealed class Basis<TPrice>(SpanningTree tree, Link[] links)
    where TPrice : struct, IBinaryInteger<TPrice>, IMinMaxValue<TPrice>
{
    private const int Artificial = FlowSolution.Artificial;
    private const int None = SpanningTree.None;

    // Several passes go round each cycle.
    private const int WorkPerCycleArc = 5;

    /// <summary>What the pivots have taken so far, in visits to a node.</summary>
    public long Work { get; private set; }

    /// <summary>Only their differences mean anything, so they may wrap.</summary>
    public TPrice[] Potentials { get; } = new TPrice[links.Length + 1];

    public bool UsesArtificialArc => Array.Exists(links, link => link.Arc == Artificial && link.Flow != 0);

    /// <summary>Each excess goes to the root for nothing, and each shortfall comes from it at a price.</summary>
    public static Basis<TPrice> Star(long[] excesses, TPrice price)
    {
        var tree = new SpanningTree(Array.ConvertAll(excesses, _ => excesses.Length));
        var basis = new Basis<TPrice>(tree, Array.ConvertAll(excesses, Link.Carrying));
        for (var node = 0; node < excesses.Length; node++)
            basis.Potentials[node] = excesses[node] >= 0 ? TPrice.Zero : price;
        return basis;
    }

    /// <summary>A tree of given arcs, which <see cref="FitTo"/> must then complete.</summary>
    public static Basis<TPrice> Along(ResidualArc?[] waysUp, Network network) => new(
        new SpanningTree(Array.ConvertAll(waysUp, way => way is { } up ? network.EndOf(up) : network.NodeCount)),
        Array.ConvertAll(
            waysUp, way => way is { } up ? new Link { Arc = up.Arc, PointsUp = up.IsForward } : Link.Carrying(0)));

    public Link LinkOf(int node) => links[node];

    /// <summary>
    /// Gives each arc of the tree the piece that has room towards the root. The flow must be feasible.
    /// </summary>
    public void FitTo(PiecewiseArcs<TPrice> arcs)
    {
        for (var node = tree.Following(tree.Root); node != tree.Root; node = tree.Following(node))
        {
            // The artificial arcs that are left all point up and have no price.
            var link = links[node];
            var price = TPrice.Zero;
            if (link.Arc != Artificial)
            {
                var flow = arcs.Flow[link.Arc];
                var piece = arcs.PieceAt(link.Arc, flow, isRising: link.PointsUp);
                price = arcs.PriceOf(link.Arc, piece);
                arcs.EnterTree(link.Arc, price);
                piece = arcs.Widen(link.Arc, piece);
                links[node] = Link.Of(link.Arc, link.PointsUp, flow, piece.Low, piece.High);
            }

            Potentials[node] = Potentials[tree.ParentOf(node)] + (link.PointsUp ? -price : price);
        }
    }

    /// <summary>Sends all that fits from the apex down to the start of an arc, and from its end up again.</summary>
    public Cycle SendRound(int start, int end, long ownRoom)
    {
        var cycle = FindBottleneck(start, end, ownRoom);
        if (cycle.Units == 0)
            return cycle;
        for (var node = start; node != cycle.Apex; node = tree.ParentOf(node))
            links[node].SendUp(-cycle.Units);
        for (var node = end; node != cycle.Apex; node = tree.ParentOf(node))
            links[node].SendUp(cycle.Units);
        return cycle;
    }

    /// <summary>Cuts off the subtree of a cycle's blocker, and hangs it elsewhere by another of its nodes.</summary>
    public void Rehang(Cycle cycle, int newTop, int newParent, Link entering)
    {
        // The path from the new top to the old one turns round, so each link passes to the node above it.
        var link = entering;
        for (var node = newTop; node != cycle.Blocker; node = tree.ParentOf(node))
        {
            var passedOn = links[node].Reversed();
            links[node] = link;
            link = passedOn;
        }

        links[cycle.Blocker] = link;
        tree.Rehang(cycle.Blocker, newTop, newParent, cycle.Apex);
    }

    /// <summary>Raises the potentials of a subtree, or lowers all the others if those are fewer.</summary>
    public void ShiftPotentials(int top, TPrice shift)
    {
        var size = tree.SizeOf(top);
        if (2 * size <= Potentials.Length)
            ShiftRun(top, tree.Beyond(top), size, shift);
        else
            ShiftRun(tree.Beyond(top), top, Potentials.Length - size, -shift);
    }

    public void StoreFlowsIn(long[] flow)
    {
        foreach (var link in links)
        {
            if (link.Arc != Artificial)
                flow[link.Arc] = link.Flow;
        }
    }

    public FlowSolution ToSolution(long[] flow) => new(
        IsFeasible: true,
        flow,
        Array.ConvertAll(Potentials, potential => Int128.CreateTruncating(potential - Potentials[tree.Root])),
        tree,
        Array.ConvertAll(links, link => link.Arc));

    /// <summary>Each step along the ring waits for memory, so this goes in from both ends of the run at once.</summary>
    private void ShiftRun(int first, int beyond, int length, TPrice shift)
    {
        var potentials = Potentials;
        var ring = tree;
        for (var pairs = length / 2; pairs > 0; pairs--)
        {
            beyond = ring.Preceding(beyond);
            potentials[first] += shift;
            potentials[beyond] += shift;
            first = ring.Following(first);
        }

        if (length % 2 == 1)
            potentials[first] += shift;
        Work += length;
    }

    private Cycle FindBottleneck(int start, int end, long ownRoom)
    {
        var before = (Room: long.MaxValue, Node: None);
        var after = before;
        var length = 0;
        for (; start != end; length++)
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

        Work += WorkPerCycleArc * (length + 1L);
        if (after.Room <= Math.Min(ownRoom, before.Room))
            return new Cycle(start, after.Room, after.Node, BlocksBeforeArc: false);
        return before.Room < ownRoom
            ? new Cycle(start, before.Room, before.Node, BlocksBeforeArc: true)
            : new Cycle(start, ownRoom, None, BlocksBeforeArc: false);
    }
}
