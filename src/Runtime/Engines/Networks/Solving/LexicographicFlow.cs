using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// Finds the circulation with the most on the first arc, then on the second, and so on, starting from no flow. Each
/// arc is raised along residual cycles until none is left, and then stays as it is.
/// </summary>
/// <remarks>
/// A cycle is sought from both ends of the arc at once. A search that fails has walked round all of one side of a cut,
/// which no later cycle can cross, so that side becomes a region of its own. Failures therefore cost little in all.
/// </remarks>
internal sealed class LexicographicFlow(Network network, Ranges ranges, SolveContext context)
{
    private const int None = -1;

    private readonly long[] flow = new long[network.ArcCount];
    private readonly int[] regions = new int[network.NodeCount];

    // A node lists its arcs in order, so those that are done come first and can be passed over for good.
    private readonly int[] firstOpen = new int[network.NodeCount];
    private readonly Frontier ahead = new(network.NodeCount, goesBackward: false);
    private readonly Frontier behind = new(network.NodeCount, goesBackward: true);
    private readonly List<ResidualArc> cycle = [];
    private int regionCount;

    /// <param name="arcCount">How many of the first arcs to settle.</param>
    public long[] Maximize(int arcCount)
    {
        for (var arc = 0; arc < arcCount; arc++)
        {
            while (flow[arc] < ranges.Max[arc] && TryFindCycle(arc))
            {
                var units = cycle.Min(residual => residual.RoomAt(flow, ranges));
                cycle.ForEach(residual => flow[residual.Arc] += residual.Direction * units);
            }
        }

        return flow;
    }

    private bool TryFindCycle(int arc)
    {
        var head = network.Heads[arc];
        var tail = network.Tails[arc];
        if (regions[head] != regions[tail])
            return false;

        context.CountStep();
        ahead.Restart(head);
        behind.Restart(tail);
        var meeting = head == tail ? head : None;
        while (meeting == None)
        {
            var side = ahead.ArcsRead <= behind.ArcsRead ? ahead : behind;
            if (side.Expanded == side.Nodes.Count)
            {
                regionCount++;
                side.Nodes.ForEach(node => regions[node] = regionCount);
                return false;
            }

            meeting = Expand(side, side == ahead ? behind : ahead, arc);
        }

        cycle.Clear();
        cycle.Add(ResidualArc.Forward(arc));
        for (var node = meeting; node != head; node = network.StartOf(ahead.ReachedBy[node]))
            cycle.Add(ahead.ReachedBy[node]);
        for (var node = meeting; node != tail; node = network.EndOf(behind.ReachedBy[node]))
            cycle.Add(behind.ReachedBy[node]);
        return true;
    }

    /// <summary>Looks round the next node of one side, and tells where it meets the other, if anywhere.</summary>
    private int Expand(Frontier side, Frontier other, int lastDone)
    {
        var node = side.Nodes[side.Expanded++];
        var incident = network.From(node);
        while (firstOpen[node] < incident.Length && incident[firstOpen[node]].Arc <= lastDone)
            firstOpen[node]++;

        side.ArcsRead += incident.Length - firstOpen[node] + 1;
        foreach (var outward in incident[firstOpen[node]..])
        {
            var neighbour = network.EndOf(outward);
            var residual = side.GoesBackward ? outward.Reverse : outward;
            if (side.Holds(neighbour) || regions[neighbour] != regions[node] || residual.RoomAt(flow, ranges) == 0)
                continue;
            side.Add(neighbour, residual);
            if (other.Holds(neighbour))
                return neighbour;
        }

        return None;
    }

    /// <summary>The nodes that a breadth-first search has reached.</summary>
    private sealed class Frontier(int nodeCount, bool goesBackward)
    {
        private readonly long[] reachedIn = new long[nodeCount];
        private long search;

        public bool GoesBackward { get; } = goesBackward;

        public ResidualArc[] ReachedBy { get; } = new ResidualArc[nodeCount];

        public List<int> Nodes { get; } = [];

        public int Expanded { get; set; }

        public long ArcsRead { get; set; }

        public void Restart(int start)
        {
            search++;
            Expanded = 0;
            ArcsRead = 0;
            Nodes.Clear();
            Add(start, default);
        }

        public bool Holds(int node) => reachedIn[node] == search;

        public void Add(int node, ResidualArc by)
        {
            reachedIn[node] = search;
            ReachedBy[node] = by;
            Nodes.Add(node);
        }
    }
}
