namespace MConvex.Runtime.Engines.Networks.Graphs;

/// <summary>Breadth-first search along the residual arcs that a caller allows.</summary>
internal static class Reach
{
    /// <summary>The nodes that can be reached from one, itself included.</summary>
    public static HashSet<int> From(Network network, int start, Func<ResidualArc, bool> isOpen) =>
        From(network, [start], isOpen);

    public static HashSet<int> From(Network network, IEnumerable<int> starts, Func<ResidualArc, bool> isOpen)
    {
        HashSet<int> reached = [.. starts];
        var pending = new Queue<int>(reached);
        while (pending.TryDequeue(out var node))
        {
            foreach (var residual in network.From(node))
            {
                if (isOpen(residual) && reached.Add(network.EndOf(residual)))
                    pending.Enqueue(network.EndOf(residual));
            }
        }

        return reached;
    }
}
