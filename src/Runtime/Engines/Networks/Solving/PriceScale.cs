using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// Turns costs into whole-number prices of up to 96 bits, which leaves an <see cref="Int128"/> room for the sum along
/// any path. A <see cref="long"/> is its own price. A cost beyond the limit gets the price of the limit.
/// </summary>
internal readonly struct PriceScale<TCost>
    where TCost : struct, INumber<TCost>
{
    private const int PriceBits = 94;
    private const int DecimalDigits = 28;

    private readonly TCost factor;
    private readonly TCost limit;

    /// <param name="steepest">The greatest cost of a unit that must keep its size.</param>
    public PriceScale(double steepest)
    {
        if (Costs<TCost>.IsExact)
        {
            factor = TCost.One;
            limit = Costs<TCost>.Huge;
        }
        else if (Costs<TCost>.IsDouble)
        {
            // A power of two changes no digit.
            var exponent = Math.Clamp(Math.ILogB(steepest), -900, 1022) + 1;
            factor = TCost.CreateTruncating(Math.ScaleB(1, PriceBits - exponent));
            limit = TCost.CreateTruncating(Math.ScaleB(1, exponent));
        }
        else
        {
            var digits = (int)Math.Clamp(Math.Floor(Math.Log10(steepest * 1.001)) + 1, 0, DecimalDigits);
            factor = PowerOfTen(DecimalDigits - digits);
            limit = digits == DecimalDigits ? Costs<TCost>.Huge : PowerOfTen(digits);
        }
    }

    /// <summary>The cost that a price of 1 stands for.</summary>
    public double Unit => 1 / double.CreateTruncating(factor);

    public double Limit => double.CreateTruncating(limit);

    public Int128 PriceOf(TCost cost) => Costs<TCost>.IsExact
        ? Int128.CreateTruncating(cost)
        : Int128.CreateSaturating(TCost.Clamp(cost, -limit, limit) * factor);

    /// <summary>By how much a price on this scale exceeds the same on a wider one.</summary>
    public Int128 FactorOver(PriceScale<TCost> wider) => Int128.CreateSaturating(factor / wider.factor);

    private static TCost PowerOfTen(int exponent) =>
        Enumerable.Repeat(TCost.CreateTruncating(10), exponent).Aggregate(TCost.One, (power, ten) => power * ten);
}
