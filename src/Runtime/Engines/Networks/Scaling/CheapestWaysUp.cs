using MConvex.Runtime.Engines.Networks.Graphs;

namespace MConvex.Runtime.Engines.Networks.Scaling;

/// <summary>
/// Finds a tree for the simplex method: the cheapest paths to an extra root that every node can reach for nothing. It
/// is Dijkstra's method on reduced prices. Some of those are a little below 0, which leaves a few pivots to be made.
/// </summary>
internal static class CheapestWaysUp
{
    /// <summary>For each node, the way to its parent, which has room, or null if that is the root.</summary>
    public static ResidualArc?[] Find(Preflow preflow, long[] potentials)
    {
        var waysUp = new ResidualArc?[preflow.NodeCount];
        var isSettled = new bool[preflow.NodeCount];
        long[] distances = [.. potentials];
        var pending = new PriorityQueue<int, long>(distances.Select((distance, node) => (node, distance)));
        while (pending.TryDequeue(out var node, out var distance))
        {
            if (isSettled[node])
                continue;
            isSettled[node] = true;
            foreach (ref var outward in preflow.From(node))
            {
                var child = outward.End;
                if (isSettled[child])
                    continue;
                ref var inward = ref preflow.Ways[outward.Reverse];
                var reached = distance + inward.Price + potentials[child] - potentials[node];
                if (inward.Room == 0 || reached >= distances[child])
                    continue;
                distances[child] = reached;
                waysUp[child] = inward.Residual;
                pending.Enqueue(child, reached);
            }
        }

        return waysUp;
    }
}
