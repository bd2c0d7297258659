using System.Runtime.InteropServices;
using MConvex.Runtime.Engines.Networks.Graphs;

namespace MConvex.Runtime.Engines.Networks.Walking;

/// <summary>
/// Dijkstra's method on reduced prices. It stops at its goal, and touches only the nodes that it has reached, so a
/// search that stays near costs little in a large network.
/// </summary>
/// <param name="network">The arcs.</param>
/// <param name="unitPrices">The price of each residual arc, or <see cref="Blocked"/>.</param>
/// <param name="potentials">Potentials that leave no reduced price negative, but for rounding.</param>
internal sealed class ShortestPath(Network network, Int128[] unitPrices, Int128[] potentials)
{
    public static readonly Int128 Blocked = Int128.MaxValue;

    private readonly Label[] labels = new Label[network.NodeCount];
    private readonly PriorityQueue<int, Int128> further = new();

    // Most arcs of a path have no reduced price, and the nodes behind those need no place in the heap.
    private readonly Queue<int> asNear = new();
    private readonly List<int> settled = [];
    private readonly List<ResidualArc> path = [];
    private long search;

    public ReadOnlySpan<ResidualArc> Path => CollectionsMarshal.AsSpan(path);

    /// <summary>The reduced price of the last path.</summary>
    public Int128 Length { get; private set; }

    public bool Find(int start, int goal)
    {
        search++;
        further.Clear();
        asNear.Clear();
        settled.Clear();
        path.Clear();
        labels[start] = new Label { Search = search };
        asNear.Enqueue(start);
        while (asNear.TryDequeue(out var node) || further.TryDequeue(out node, out _))
        {
            if (labels[node].IsSettled)
                continue;
            if (labels[goal].Search == search && labels[goal].Distance <= labels[node].Distance)
                break;
            Settle(node);
        }

        if (labels[goal].Search != search)
            return false;
        Length = labels[goal].Distance;
        for (var node = goal; node != start; node = network.StartOf(labels[node].ReachedBy))
            path.Add(labels[node].ReachedBy);
        return true;
    }

    /// <summary>Makes the reduced prices along the last path 0, so that none is negative once it is reversed.</summary>
    public void UpdatePotentials()
    {
        foreach (var node in settled)
            potentials[node] += labels[node].Distance - Length;
    }

    private void Settle(int node)
    {
        labels[node].IsSettled = true;
        settled.Add(node);
        var distance = labels[node].Distance;
        var atNode = distance + potentials[node];
        foreach (var residual in network.From(node))
        {
            var price = unitPrices[residual.Index];
            if (price == Blocked)
                continue;
            var end = network.EndOf(residual);
            var reached = atNode + price - potentials[end];
            ref var label = ref labels[end];
            if (label.Search == search && (label.IsSettled || label.Distance <= reached))
                continue;

            // Rounding in a cost can leave a reduced price a little below 0.
            label = new Label { Search = search, Distance = Int128.Max(reached, distance), ReachedBy = residual };
            if (reached <= distance)
                asNear.Enqueue(end);
            else
                further.Enqueue(end, reached);
        }
    }

    private struct Label
    {
        public Int128 Distance;

        /// <summary>The search that set this label. In any other the node is not reached.</summary>
        public long Search;
        public ResidualArc ReachedBy;
        public bool IsSettled;
    }
}
