using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// The arcs as the simplex method sees them in one phase. A curved cost is replaced by its chords over <em>pieces</em>
/// of one length, and an arc knows only the prices of the two pieces beside its flow. No arc is made for a unit.
/// </summary>
internal sealed class PiecewiseArcs<TPrice>
    where TPrice : struct, IBinaryInteger<TPrice>, IMinMaxValue<TPrice>
{
    public const int None = -1;

    // Beyond any difference of potentials, with room to subtract one.
    private static readonly TPrice Blocked = TPrice.MaxValue >> 1;

    private readonly Ranges ranges;
    private readonly IArcPrices prices;
    private readonly Int128 steepest;
    private readonly Arc[] arcs;
    private readonly List<int> curved = [];
    private readonly int blockSize;
    private int nextToPrice;

    public PiecewiseArcs(Network network, Ranges ranges, IArcPrices prices)
    {
        this.ranges = ranges;
        this.prices = prices;
        steepest = prices.Steepest;
        Flow = new long[network.ArcCount];
        arcs = new Arc[network.ArcCount];
        blockSize = Math.Max(10, (int)Math.Sqrt(arcs.Length));
        var widest = 1L;
        for (var arc = 0; arc < arcs.Length; arc++)
        {
            Flow[arc] = Origin(arc);
            arcs[arc].Tail = network.Tails[arc];
            arcs[arc].Head = network.Heads[arc];
            if (prices.IsStraight(arc))
                continue;
            curved.Add(arc);
            widest = Math.Max(widest, ranges.Max[arc] - ranges.Min[arc]);
        }

        PieceLength = Amounts.StepWithin(widest);
        for (var arc = 0; arc < arcs.Length; arc++)
            Reprice(arc);
    }

    /// <summary>The flow of each arc outside the tree. It starts as near to 0 as its range allows.</summary>
    public long[] Flow { get; }

    public long PieceLength { get; private set; }

    public ref Arc this[int arc] => ref arcs[arc];

    /// <summary>Starts the next phase. The new pieces divide the old ones, so flows stay at the ends of pieces.</summary>
    public void ShortenPieces(long length)
    {
        PieceLength = length;
        curved.ForEach(Reprice);
    }

    /// <summary>The piece that starts at a flow, or holds it, on the way up or down.</summary>
    public (long Low, long High) PieceAt(int arc, long flow, bool isRising)
    {
        if (prices.IsStraight(arc))
            return (ranges.Min[arc], ranges.Max[arc]);
        var unit = isRising ? flow : flow - 1;
        var low = unit - ((unit - Origin(arc)) & (PieceLength - 1));
        return (Math.Max(low, ranges.Min[arc]), Math.Min(low + PieceLength, ranges.Max[arc]));
    }

    public TPrice PriceOf(int arc, (long Low, long High) piece) =>
        TPrice.CreateTruncating(Int128.Clamp(prices.Price(arc, piece.Low, piece.High), -steepest, steepest));

    /// <summary>Leaves an arc at one end of a piece whose price is known.</summary>
    public void RestAt(int arc, long flow, bool isTopOfPiece, TPrice price)
    {
        Flow[arc] = flow;
        arcs[arc].PriceAbove = isTopOfPiece ? PriceAbove(arc) : price;
        arcs[arc].PriceBelow = isTopOfPiece ? price : PriceBelow(arc);
    }

    /// <summary>
    /// Block search: the arc that gains most per unit among the next few, or <see cref="None"/> if no arc gains.
    /// </summary>
    public int FindEntering(TPrice[] potentials)
    {
        var best = None;
        var bestGain = TPrice.Zero;
        for (var unread = arcs.Length; unread > 0 && best == None;)
        {
            var start = nextToPrice;
            var block = arcs.AsSpan(start, Math.Min(blockSize, arcs.Length - start));
            for (var offset = 0; offset < block.Length; offset++)
            {
                ref var arc = ref block[offset];
                var tension = potentials[arc.Head] - potentials[arc.Tail];
                if (tension - arc.PriceAbove > bestGain || arc.PriceBelow - tension > bestGain)
                {
                    bestGain = TPrice.Max(tension - arc.PriceAbove, arc.PriceBelow - tension);
                    best = start + offset;
                }
            }

            unread -= block.Length;
            nextToPrice = (start + block.Length) % arcs.Length;
        }

        return best;
    }

    private long Origin(int arc) => Math.Clamp(0, ranges.Min[arc], ranges.Max[arc]);

    private void Reprice(int arc)
    {
        arcs[arc].PriceAbove = PriceAbove(arc);
        arcs[arc].PriceBelow = PriceBelow(arc);
    }

    private TPrice PriceAbove(int arc) =>
        Flow[arc] == ranges.Max[arc] ? Blocked : PriceOf(arc, PieceAt(arc, Flow[arc], isRising: true));

    private TPrice PriceBelow(int arc) =>
        Flow[arc] == ranges.Min[arc] ? -Blocked : PriceOf(arc, PieceAt(arc, Flow[arc], isRising: false));

    /// <summary>What pricing reads of an arc, side by side. In the tree, both prices are that of its piece.</summary>
    internal struct Arc
    {
        public int Tail;
        public int Head;
        public TPrice PriceAbove;
        public TPrice PriceBelow;
    }
}
