using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Networks.Scaling;

/// <summary>
/// One phase of cost scaling on convex costs (Goldberg and Tarjan 1990; Bertsekas, Polymenakos and Tseng 1997). A way
/// <em>gains</em> the rise in potential along it less its price. Invariant: none gains more than two steps. An excess
/// goes along ways that gain more than one, and a node that has none is lowered. That takes O(n) steps for each node.
/// </summary>
internal sealed class PushRelabel
{
    // Work is counted in ways read.
    private const int WorkPerPush = 2;
    private const int WorkPerRelabel = 4;

    private readonly Preflow preflow;
    private readonly SolveContext context;
    private readonly GlobalRelabel globalRelabel;
    private readonly long[] potentials;
    private readonly Queue<int> active = new();

    // For each node, how many of its ways are known to gain too little.
    private readonly int[] waysPassed;
    private long step;
    private long work;

    public PushRelabel(Preflow preflow, SolveContext context)
    {
        this.preflow = preflow;
        this.context = context;
        potentials = new long[preflow.NodeCount];
        waysPassed = new int[preflow.NodeCount];
        globalRelabel = new GlobalRelabel(preflow, potentials);
    }

    public long[] Potentials => potentials;

    /// <summary>Moves every excess that can get to a shortfall, or returns false if that takes too long.</summary>
    /// <param name="stepBits">The logarithm of the step.</param>
    /// <param name="mostRounds">How often it may do about as much work as the network is large.</param>
    public bool TryRefine(int stepBits, int mostRounds)
    {
        step = 1L << stepBits;
        FillGainfulWays();
        var workPerRound = preflow.Ways.Length + ((long)WorkPerRelabel * potentials.Length);
        for (var round = 0; round < mostRounds; round++)
        {
            context.Checkpoint();
            globalRelabel.Run(stepBits);
            if (!Sweep())
                return true;

            for (work = 0; work < workPerRound && active.TryDequeue(out var node);)
                Discharge(node);
        }

        return false;
    }

    /// <summary>
    /// Goes downhill through all nodes once, so that the excesses along a path gather and move as one. Tells whether
    /// there were any.
    /// </summary>
    private bool Sweep()
    {
        var settled = globalRelabel.Settled;
        var hasMoved = false;
        Array.Clear(waysPassed);
        for (var position = settled.Count - 1; position >= 0; position--)
        {
            if (preflow.Excesses[settled[position]] <= 0)
                continue;
            Discharge(settled[position]);
            hasMoved = true;
        }

        active.Clear();
        foreach (var node in settled)
        {
            if (preflow.Excesses[node] > 0)
                active.Enqueue(node);
        }

        return hasMoved;
    }

    /// <summary>This restores the invariant for a shorter step, and leaves no cycle of gainful ways.</summary>
    private void FillGainfulWays()
    {
        for (var node = 0; node < potentials.Length; node++)
        {
            foreach (ref var way in preflow.From(node))
            {
                var rise = potentials[way.End] - potentials[node];
                if (way.Room > 0 && rise - way.Price > step)
                    preflow.Push(node, ref way, way.Room, (rise - step, rise));
            }
        }
    }

    private void Discharge(int node)
    {
        context.CountStep();
        var ways = preflow.From(node);
        var excesses = preflow.Excesses;
        var potential = potentials[node];
        for (var index = waysPassed[node]; index < ways.Length; index++)
        {
            ref var way = ref ways[index];
            var rise = potentials[way.End] - potential;
            if (rise - way.Price <= step || way.Room == 0)
                continue;

            var wasActive = excesses[way.End] > 0;
            preflow.Push(node, ref way, Math.Min(excesses[node], way.Room), (rise - step, rise));
            work += WorkPerPush;
            if (!wasActive && excesses[way.End] > 0)
                active.Enqueue(way.End);
            if (excesses[node] == 0)
            {
                waysPassed[node] = index;
                return;
            }
        }

        Relabel(node, ways);
        active.Enqueue(node);
    }

    /// <summary>Lowers a node until its best way gains two steps.</summary>
    private void Relabel(int node, Span<Way> ways)
    {
        var potential = potentials[node];
        var bestGain = long.MinValue;
        foreach (ref var way in ways)
        {
            var gain = potentials[way.End] - potential - way.Price;
            bestGain = Math.Max(bestGain, way.Room > 0 ? gain : long.MinValue);
        }

        // A node with no way out stays as it is until the next global relabelling finds it shut in.
        if (bestGain != long.MinValue)
            potentials[node] -= (2 * step) - bestGain;
        waysPassed[node] = 0;
        work += ways.Length + WorkPerRelabel;
    }
}
