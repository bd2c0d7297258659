using System.Numerics;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// Picks the arc to enter the simplex tree by block search: the one that gains most per unit among the next few. In a
/// dense network few arcs ever matter, so it first keeps to <em>shortlists</em> of the best in each run of arcs.
/// </summary>
internal sealed class Pricing<TPrice>(PricedArc<TPrice>[] arcs, TPrice[] potentials)
    where TPrice : struct, IBinaryInteger<TPrice>, IMinMaxValue<TPrice>
{
    private const int LeastBlockSize = 10;
    private const int ShortlistedPerNode = 6;
    private const int LeastRunLength = 6;

    // Each takes a pass over all arcs. Where that many leave some gain, the costs do not suit shortlists.
    private const int MostShortlists = 12;

    private readonly int runLength = arcs.Length / ShortlistedPerNode / potentials.Length;
    private readonly List<int> shortlist = [];
    private int shortlistsMade;
    private int next;

    /// <summary>Returns null if no arc gains.</summary>
    /// <param name="extraBlockSize">How many more arcs than usual to compare.</param>
    public int? FindEntering(int extraBlockSize)
    {
        if (runLength < LeastRunLength || shortlistsMade > MostShortlists)
            return Search(new AllArcs(arcs.Length), extraBlockSize);
        if (Search(new Listed(shortlist), extraBlockSize) is { } entering)
            return entering;

        // No arc gains unless the best of its run does.
        MakeShortlist();
        return Search(new Listed(shortlist), extraBlockSize);
    }

    private int? Search<TList>(TList list, int extraBlockSize)
        where TList : struct, IArcList
    {
        var blockSize = Math.Max(LeastBlockSize, (int)Math.Sqrt(list.Count) / 2) + extraBlockSize;
        int? best = null;
        var bestGain = TPrice.Zero;
        for (var unread = list.Count; unread > 0 && best is null;)
        {
            var start = next < list.Count ? next : 0;
            var end = start + Math.Min(blockSize, list.Count - start);
            for (var position = start; position < end; position++)
            {
                ref var arc = ref arcs[list[position]];
                var tension = potentials[arc.Head] - potentials[arc.Tail];
                if (tension - arc.PriceAbove > bestGain || arc.PriceBelow - tension > bestGain)
                {
                    bestGain = arc.GainAt(potentials);
                    best = list[position];
                }
            }

            unread -= end - start;
            next = end;
        }

        return best;
    }

    private void MakeShortlist()
    {
        shortlistsMade++;
        shortlist.Clear();

        // The last arcs are those of the sums, one for each node, and any of them may be needed.
        var firstOfSums = arcs.Length - potentials.Length;
        for (var start = 0; start < firstOfSums; start += runLength)
            shortlist.Add(start + BestOf(arcs.AsSpan(start, Math.Min(runLength, firstOfSums - start)), potentials));
        shortlist.AddRange(Enumerable.Range(firstOfSums, potentials.Length));
    }

    private static int BestOf(ReadOnlySpan<PricedArc<TPrice>> run, TPrice[] potentials)
    {
        var best = 0;
        var bestGain = TPrice.MinValue;
        for (var offset = 0; offset < run.Length; offset++)
        {
            var gain = run[offset].GainAt(potentials);
            if (gain > bestGain)
            {
                bestGain = gain;
                best = offset;
            }
        }

        return best;
    }

    private interface IArcList
    {
        int Count { get; }

        int this[int position] { get; }
    }

    private readonly record struct AllArcs(int Count) : IArcList
    {
        public int this[int position] => position;
    }

    private readonly struct Listed(List<int> arcs) : IArcList
    {
        public int Count => arcs.Count;

        public int this[int position] => arcs[position];
    }
}
