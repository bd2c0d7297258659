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
    // Rounding makes any cost look straight for a few pieces.
    private const int LeastPiecesJoined = 32;

    // Beyond any difference of potentials, with room to subtract one.
    private static readonly TPrice Blocked = TPrice.MaxValue >> 1;

    private readonly Ranges ranges;
    private readonly IArcPrices prices;
    private readonly Int128 steepest;
    private readonly PricedArc<TPrice>[] arcs;

    // Each arc's pieces are counted from its flow at the start.
    private readonly long[] origins;
    private readonly List<int> curved = [];

    public PiecewiseArcs(Network network, Ranges ranges, IArcPrices prices, long[] start, long longestPiece)
    {
        this.ranges = ranges;
        this.prices = prices;
        steepest = prices.Steepest;
        Flow = start;
        arcs = GC.AllocateUninitializedArray<PricedArc<TPrice>>(network.ArcCount);
        var widest = 1L;
        for (var arc = 0; arc < arcs.Length; arc++)
        {
            arcs[arc].Tail = network.Tails[arc];
            arcs[arc].Head = network.Heads[arc];
            if (prices.IsStraight(arc))
            {
                PriceStraight(arc);
                continue;
            }

            curved.Add(arc);
            widest = Math.Max(widest, ranges.Max[arc] - ranges.Min[arc]);
        }

        origins = curved.Count == 0 ? [] : [.. start];
        PieceLength = Amounts.StepWithin(Math.Min(widest, longestPiece));
        curved.ForEach(Reprice);
    }

    /// <summary>The flow of each arc outside the tree.</summary>
    public long[] Flow { get; }

    public long PieceLength { get; private set; }

    /// <summary>Whether this phase takes each long straight stretch of a curved cost as one piece.</summary>
    public bool JoinsPieces { get; set; }

    /// <summary>Whether the pieces are the costs themselves, so that this phase is the last.</summary>
    public bool AreExact => curved.Count == 0 || (PieceLength == 1 && !JoinsPieces);

    public int Count => arcs.Length;

    public ref PricedArc<TPrice> this[int arc] => ref arcs[arc];

    public Pricing<TPrice> PriceAgainst(TPrice[] potentials) => new(arcs, potentials);

    /// <summary>Starts the next phase. The new pieces divide the old ones, so flows stay at their ends.</summary>
    public void ShortenPieces(long length)
    {
        PieceLength = length;
        JoinsPieces = false;
        curved.ForEach(Reprice);
    }

    /// <summary>The piece that starts at a flow, or holds it, on the way up or down.</summary>
    public (long Low, long High) PieceAt(int arc, long flow, bool isRising)
    {
        if (prices.IsStraight(arc))
            return (ranges.Min[arc], ranges.Max[arc]);
        var unit = isRising ? flow : flow - 1;
        var low = unit - ((unit - origins[arc]) & (PieceLength - 1));
        return (Math.Max(low, ranges.Min[arc]), Math.Min(low + PieceLength, ranges.Max[arc]));
    }

    /// <summary>A piece with those that it joins.</summary>
    public (long Low, long High) Widen(int arc, (long Low, long High) piece)
    {
        if (!JoinsPieces || prices.IsStraight(arc) || ranges.Max[arc] - ranges.Min[arc] < LeastPiecesJoined)
            return piece;
        var above = prices.StraightStretch(arc, piece.Low, +1, ranges.Max[arc] - piece.Low);
        var below = prices.StraightStretch(arc, piece.High, -1, piece.High - ranges.Min[arc]);
        return (
            below / LeastPiecesJoined >= PieceLength ? piece.High - below : piece.Low,
            above / LeastPiecesJoined >= PieceLength ? piece.Low + above : piece.High);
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

    public void EnterTree(int arc, TPrice price)
    {
        arcs[arc].PriceAbove = price;
        arcs[arc].PriceBelow = price;
    }

    private void PriceStraight(int arc)
    {
        var price = ranges.Min[arc] == ranges.Max[arc] ? TPrice.Zero : PriceOf(arc, (ranges.Min[arc], ranges.Max[arc]));
        arcs[arc].PriceAbove = Flow[arc] == ranges.Max[arc] ? Blocked : price;
        arcs[arc].PriceBelow = Flow[arc] == ranges.Min[arc] ? -Blocked : price;
    }

    private void Reprice(int arc)
    {
        arcs[arc].PriceAbove = PriceAbove(arc);
        arcs[arc].PriceBelow = PriceBelow(arc);
    }

    private TPrice PriceAbove(int arc) =>
        Flow[arc] == ranges.Max[arc] ? Blocked : PriceOf(arc, PieceAt(arc, Flow[arc], isRising: true));

    private TPrice PriceBelow(int arc) =>
        Flow[arc] == ranges.Min[arc] ? -Blocked : PriceOf(arc, PieceAt(arc, Flow[arc], isRising: false));
}
