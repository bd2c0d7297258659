using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;

namespace MConvex.Runtime.Engines.Networks.Checking;

/// <summary>
/// Looks for potentials under which no residual arc has a negative reduced price. They exist exactly when no cycle has
/// a negative price. It is Bellman and Ford's method, with Tarjan's rule: when a node improves, those that were reached
/// through it wait until they do too, and to meet the improving node among them is to close a negative cycle.
/// </summary>
internal sealed class NegativeCycles(Network network, SolveContext context)
{
    private const int Waiting = -1;

    // Kept from one call to the next, since those for one point of a front nearly suit the next.
    private readonly Int128[] potentials = new Int128[network.NodeCount];

    // The tree of shortest paths as a circular list in preorder, with one extra node as its root.
    private readonly int[] next = new int[network.NodeCount + 1];
    private readonly int[] previous = new int[network.NodeCount + 1];
    private readonly int[] depths = new int[network.NodeCount + 1];
    private readonly bool[] isQueued = new bool[network.NodeCount];

    /// <param name="prices">The price of each residual arc, or null where it has no room.</param>
    /// <param name="startsAfresh">Whether to forget the last potentials, as when the prices are on a new scale.</param>
    public bool Exist(Int128?[] prices, bool startsAfresh)
    {
        if (startsAfresh)
            Array.Clear(potentials);
        for (var node = 0; node < next.Length; node++)
        {
            next[node] = (node + 1) % next.Length;
            previous[next[node]] = node;
            depths[node] = node < network.NodeCount ? 1 : 0;
        }

        Array.Fill(isQueued, true);
        var pending = new Queue<int>(Enumerable.Range(0, network.NodeCount));
        while (pending.TryDequeue(out var node))
        {
            context.CountStep();
            isQueued[node] = false;
            foreach (var residual in depths[node] == Waiting ? [] : network.From(node))
            {
                var end = network.EndOf(residual);
                if (potentials[node] + prices[residual.Index] is not { } reached || reached >= potentials[end])
                    continue;
                if (!TryHangUnder(end, node))
                    return true;
                potentials[end] = reached;
                if (!isQueued[end])
                    pending.Enqueue(end);
                isQueued[end] = true;
            }
        }

        return false;
    }

    /// <summary>Fails if the new parent was itself reached through the node.</summary>
    private bool TryHangUnder(int node, int parent)
    {
        if (node == parent)
            return false;
        if (depths[node] != Waiting)
        {
            var after = next[node];
            for (; depths[after] > depths[node]; after = next[after])
            {
                if (after == parent)
                    return false;
                depths[after] = Waiting;
            }

            Join(previous[node], after);
        }

        Join(node, next[parent]);
        Join(parent, node);
        depths[node] = depths[parent] + 1;
        return true;
    }

    private void Join(int first, int second)
    {
        next[first] = second;
        previous[second] = first;
    }
}
