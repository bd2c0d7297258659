using System.Runtime.InteropServices;
using MConvex.Runtime.Engines.Networks.Graphs;

namespace MConvex.Runtime.Engines.Networks.Walking;

/// <summary>
/// Dijkstra's method on reduced prices. It stops at its goal, and can go on after arcs of the path have become dearer:
/// only the nodes behind those are searched again. Invariant: no reduced price is negative if each settled node's
/// potential is raised by its distance, and every other's by the <em>radius</em>, which is the last distance settled.
/// </summary>
/// <param name="network">The arcs.</param>
/// <param name="unitPrices">The price of each residual arc, or <see cref="Blocked"/>.</param>
/// <param name="potentials">Potentials that leave no reduced price negative, but for rounding.</param>
internal sealed class ShortestPath(Network network, Int128[] unitPrices, Int128[] potentials)
{
    public static readonly Int128 Blocked = Int128.MaxValue;

    private static readonly Label Unreached = new() { Distance = Blocked, ReachedBy = new ResidualArc(-1) };

    private readonly Label[] labels = [.. Enumerable.Repeat(Unreached, network.NodeCount)];
    private readonly List<int> touched = [];
    private readonly NearestFirst pending = new();
    private readonly Stack<int> toForget = new();
    private readonly List<ResidualArc> path = [];
    private int start;
    private int goal;
    private Int128 farthest;

    private enum State : byte
    {
        Untouched,
        Reached,

        /// <summary>The way to the node has changed, so its distance is only a lower bound.</summary>
        Stale,
        Settled,
    }

    /// <summary>The last path, from its goal backward.</summary>
    public ReadOnlySpan<ResidualArc> Path => CollectionsMarshal.AsSpan(path);

    /// <summary>Whether there is a path, of at most some reduced price if one is given.</summary>
    public bool Find(int from, int to, Int128? mostLength = null)
    {
        farthest = mostLength ?? Blocked;
        start = from;
        goal = to;
        touched.ForEach(node => labels[node] = Unreached);
        touched.Clear();
        pending.Restart();
        Reach(start, 0, Unreached.ReachedBy);
        return FindAgain();
    }

    /// <summary>Goes on with the last search, once each arc whose price has changed is forgotten.</summary>
    public bool FindAgain()
    {
        if (pending.Count > 4 * touched.Count)
            RequeueOnce();
        while (labels[goal].State != State.Reached || labels[goal].Distance > pending.Radius)
        {
            if (!pending.TryTake(out var node) || pending.Radius > farthest)
                return false;
            if (labels[node].State == State.Settled || labels[node].Distance != pending.Radius)
                continue;
            if (labels[node].State == State.Stale)
                ReachAfresh(node);
            else if (node != goal)
                Settle(node);
        }

        path.Clear();
        for (var node = goal; node != start; node = network.StartOf(labels[node].ReachedBy))
            path.Add(labels[node].ReachedBy);
        return true;
    }

    /// <summary>Takes back all that was found by way of an arc of the last path.</summary>
    public void Forget(ResidualArc changed)
    {
        Unsettle(network.EndOf(changed));
        while (toForget.TryPop(out var node))
        {
            foreach (var residual in network.From(node))
            {
                if (labels[network.EndOf(residual)].ReachedBy == residual)
                    Unsettle(network.EndOf(residual));
            }
        }
    }

    /// <summary>Ends the search, and makes the reduced prices along its path 0, so that they may be reversed.</summary>
    public void UpdatePotentials()
    {
        foreach (var node in touched)
        {
            if (labels[node].State == State.Settled)
                potentials[node] += labels[node].Distance - pending.Radius;
        }
    }

    private void Settle(int node)
    {
        labels[node].State = State.Settled;
        var atNode = labels[node].Distance + potentials[node];
        foreach (var residual in network.From(node))
        {
            var end = network.EndOf(residual);
            if (labels[end].State == State.Settled || unitPrices[residual.Index] == Blocked)
                continue;
            var distance = atNode + unitPrices[residual.Index] - potentials[end];
            if (distance < labels[end].Distance)
                Reach(end, distance, residual);
        }
    }

    private void Unsettle(int node)
    {
        ref var label = ref labels[node];
        if (label.State == State.Settled)
        {
            potentials[node] += label.Distance - pending.Radius;
            label.Distance = pending.Radius;
            toForget.Push(node);
        }

        // Any other node is still waiting for its turn.
        if (label.State == State.Settled || (node == goal && label.State == State.Reached))
            pending.Add(node, label.Distance);
        label.State = State.Stale;
    }

    private void ReachAfresh(int node)
    {
        var best = Unreached with { State = State.Reached };
        foreach (var outward in network.From(node))
        {
            var neighbour = network.EndOf(outward);
            var price = unitPrices[outward.Reverse.Index];
            if (labels[neighbour].State != State.Settled || price == Blocked)
                continue;
            var distance = labels[neighbour].Distance + potentials[neighbour] + price - potentials[node];
            if (distance < best.Distance)
                best = best with { Distance = distance, ReachedBy = outward.Reverse };
        }

        labels[node] = best;
        if (best.Distance != Blocked)
            Reach(node, best.Distance, best.ReachedBy);
    }

    private void Reach(int node, Int128 distance, ResidualArc by)
    {
        if (labels[node].State == State.Untouched)
            touched.Add(node);

        // Rounding in a cost can leave a reduced price a little below 0.
        var atLeastRadius = Int128.Max(distance, pending.Radius);
        labels[node] = new Label { Distance = atLeastRadius, ReachedBy = by, State = State.Reached };
        pending.Add(node, labels[node].Distance);
    }

    /// <summary>Drops the outdated entries, which would otherwise pile up along a front.</summary>
    private void RequeueOnce()
    {
        pending.Clear();
        foreach (var node in touched)
        {
            if (labels[node].State != State.Settled && labels[node].Distance != Blocked)
                pending.Add(node, labels[node].Distance);
        }
    }

    private struct Label
    {
        public Int128 Distance;
        public ResidualArc ReachedBy;
        public State State;
    }
}
