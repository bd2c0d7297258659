using System.Numerics;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Scaling;

/// <summary>Prices shifted to as many bits as leave a <see cref="long"/> room for the sum along any path.</summary>
internal sealed class RoughPrices
{
    private const int PathBits = 58;

    // In doubles the cost of one unit among billions is mostly rounding,
    // so it is read off a piece of this share of them.
    private const int AmountBits = 26;

    private readonly IArcPrices prices;
    private readonly Ranges ranges;
    private readonly bool areDoubles;
    private readonly int leftShift;
    private readonly int rightShift;

    public RoughPrices(IArcPrices prices, Ranges ranges, int nodeCount)
    {
        this.prices = prices;
        this.ranges = ranges;
        areDoubles = prices.AreDoubles;
        var spareBits = PathBits - BitOperations.Log2((uint)nodeCount) - (int)Int128.Log2(prices.Steepest) - 1;
        leftShift = Math.Max(spareBits, 0);
        rightShift = Math.Max(-spareBits, 0);
        Steepest = (long)(prices.Steepest >> rightShift) << leftShift;
    }

    public long Steepest { get; }

    /// <summary>The least difference that two prices can have.</summary>
    public long Unit => 1L << leftShift;

    public bool IsStraight(int arc) => prices.IsStraight(arc);

    public long LongestPieceAt(long[] flow) =>
        flow.Select((amount, arc) => IsStraight(arc) ? 1 : PieceLengthAt(amount)).DefaultIfEmpty(1).Max();

    /// <summary>The price of the next unit in one direction from a flow.</summary>
    public long PriceFrom(long flow, ResidualArc residual)
    {
        var arc = residual.Arc;
        var unit = residual.IsForward ? flow : flow - 1;
        var length = PieceLengthAt(unit);
        var low = unit & -length;
        var price = prices.Price(arc, Math.Max(low, ranges.Min[arc]), Math.Min(low + length, ranges.Max[arc]));
        return residual.Direction * ((long)(price >> rightShift) << leftShift);
    }

    /// <summary>How many units near an amount share one price.</summary>
    private long PieceLengthAt(long amount) =>
        areDoubles ? 1L << BitOperations.Log2((ulong)Math.Abs(amount) >> AmountBits) : 1;
}
