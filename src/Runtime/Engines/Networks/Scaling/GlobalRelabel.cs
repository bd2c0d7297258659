namespace MConvex.Runtime.Engines.Networks.Scaling;

/// <summary>
/// Lowers all potentials at once by each node's distance from a shortfall, in steps, so that every excess has a way
/// downhill (Goldberg 1997). It is Dijkstra's method on a ring of buckets, in linear time.
/// </summary>
internal sealed class GlobalRelabel(Preflow preflow, long[] potentials)
{
    // A longer way counts as shorter than it is, which lowers less and does no harm.
    private const int RingSize = 64;
    private const long Unreached = long.MaxValue;

    private readonly Stack<int>[] ring = [.. Enumerable.Range(0, RingSize).Select(_ => new Stack<int>())];
    private readonly long[] distances = new long[preflow.NodeCount];
    private int waiting;

    /// <summary>The nodes that the last run reached, nearest first. Any other excess is shut in.</summary>
    public List<int> Settled { get; } = new(preflow.NodeCount);

    /// <param name="stepBits">The logarithm of the step.</param>
    public void Run(int stepBits)
    {
        var excessesLeft = Restart();
        var distance = 0L;
        while (waiting > 0 && excessesLeft > 0)
        {
            if (!ring[distance % RingSize].TryPop(out var node))
            {
                distance++;
                continue;
            }

            waiting--;
            if (distances[node] != distance)
                continue;
            if (preflow.Excesses[node] > 0)
                excessesLeft--;
            Settled.Add(node);
            ReachBackFrom(node, stepBits);
        }

        for (var node = 0; node < distances.Length; node++)
            potentials[node] -= Math.Min(distances[node], distance) << stepBits;
    }

    /// <summary>Starts from the shortfalls, and tells how many nodes have an excess.</summary>
    private int Restart()
    {
        Array.ForEach(ring, bucket => bucket.Clear());
        Array.Fill(distances, Unreached);
        waiting = 0;
        Settled.Clear();
        var excesses = 0;
        for (var node = 0; node < distances.Length; node++)
        {
            if (preflow.Excesses[node] < 0)
                Reach(node, 0);
            else if (preflow.Excesses[node] > 0)
                excesses++;
        }

        return excesses;
    }

    private void ReachBackFrom(int node, int stepBits)
    {
        var distance = distances[node];
        var potential = potentials[node];
        var ways = preflow.Ways;
        foreach (ref var outward in preflow.From(node))
        {
            var start = outward.End;
            if (distances[start] <= distance)
                continue;
            ref var inward = ref ways[outward.Reverse];
            if (inward.Room == 0)
                continue;

            // How many steps its start must fall before the way gains more than one.
            var steps = ((inward.Price + potentials[start] - potential) >> stepBits) + 2;
            var reached = distance + Math.Clamp(steps, 0, RingSize - 1);
            if (reached < distances[start])
                Reach(start, reached);
        }
    }

    private void Reach(int node, long distance)
    {
        distances[node] = distance;
        ring[distance % RingSize].Push(node);
        waiting++;
    }
}
