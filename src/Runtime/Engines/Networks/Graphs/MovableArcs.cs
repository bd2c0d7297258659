using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Graphs;

/// <summary>
/// Finds the arcs whose flow differs in some other circulation within the same ranges, in linear time. Such an arc lies
/// on a residual cycle, so its ends are strongly connected. An arc with room both ways connects its own ends, so it
/// must also be no bridge.
/// </summary>
internal static class MovableArcs
{
    public static int[] Find(Network network, long[] flow, Ranges ranges)
    {
        var strong = Components(network, residual => residual.RoomAt(flow, ranges) > 0, mayTurnBack: true);
        var bridgeless = Components(network, residual => IsInStrongComponent(residual.Arc), mayTurnBack: false);
        return
        [
            .. Enumerable.Range(0, network.ArcCount)
                .Where(arc => IsInStrongComponent(arc)
                    && bridgeless[network.Tails[arc]] == bridgeless[network.Heads[arc]]),
        ];

        bool IsInStrongComponent(int arc) =>
            ranges.Min[arc] < ranges.Max[arc] && strong[network.Tails[arc]] == strong[network.Heads[arc]];
    }

    /// <summary>
    /// Tarjan's strong components, without recursion. Where every arc is open both ways and the search may not turn
    /// back along the arc that it came by, they are the parts that the bridges separate.
    /// </summary>
    private static int[] Components(Network network, Func<ResidualArc, bool> isOpen, bool mayTurnBack)
    {
        const int None = 0;
        var component = new int[network.NodeCount];
        var order = new int[network.NodeCount];
        var earliest = new int[network.NodeCount];
        var nextArc = new int[network.NodeCount];
        var unassigned = new Stack<int>();
        var path = new Stack<(int Node, int ArcTaken)>();
        var visited = 0;
        for (var root = 0; root < network.NodeCount; root++)
        {
            if (order[root] == None)
                Enter(root, arcTaken: -1);
            while (path.TryPeek(out var top))
            {
                var leaving = network.From(top.Node);
                if (nextArc[top.Node] == leaving.Length)
                {
                    Leave(top.Node);
                    continue;
                }

                var residual = leaving[nextArc[top.Node]++];
                if (!isOpen(residual) || (!mayTurnBack && residual.Arc == top.ArcTaken))
                    continue;
                var end = network.EndOf(residual);
                if (order[end] == None)
                    Enter(end, residual.Arc);
                else if (component[end] == None)
                    earliest[top.Node] = Math.Min(earliest[top.Node], order[end]);
            }
        }

        return component;

        void Enter(int node, int arcTaken)
        {
            visited++;
            order[node] = visited;
            earliest[node] = visited;
            unassigned.Push(node);
            path.Push((node, arcTaken));
        }

        void Leave(int node)
        {
            path.Pop();
            if (path.TryPeek(out var parent))
                earliest[parent.Node] = Math.Min(earliest[parent.Node], earliest[node]);

            // A node that reaches no earlier one closes a component, with all that were entered after it.
            while (earliest[node] == order[node] && component[node] == None)
                component[unassigned.Pop()] = order[node];
        }
    }
}
