using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>The straight line between two samples. A convex cost never rises above one of its chords.</summary>
internal readonly record struct Chord<TCost>(Sample<TCost> Low, Sample<TCost> High)
    where TCost : struct, INumber<TCost>
{
    // Below this, a decimal times any distance still fits.
    private const double SmallRise = 1e9;

    public TCost Rise => Costs<TCost>.Between(Low.Value, High.Value).Amount;

    public long Width => High.Amount - Low.Amount;

    /// <summary>Whether a sample between the ends lies above the chord, by however little.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBelow(Sample<TCost> middle)
    {
        var left = middle.Amount - Low.Amount;
        var right = High.Amount - middle.Amount;
        if (Costs<TCost>.IsExact)
        {
            // The slopes are compared crosswise and in 128 bits, so nothing rounds or wraps.
            var centre = Int128.CreateTruncating(middle.Value);
            var firstRise = centre - Int128.CreateTruncating(Low.Value);
            var secondRise = Int128.CreateTruncating(High.Value) - centre;
            return firstRise * right > secondRise * left;
        }

        if (Costs<TCost>.IsDouble)
        {
            var firstRise = double.CreateTruncating(middle.Value - Low.Value) * right;
            var secondRise = double.CreateTruncating(High.Value - middle.Value) * left;
            if (double.IsFinite(firstRise - secondRise))
                return firstRise > secondRise;
        }

        return left == right
            ? (this with { High = middle }).Rise > (this with { Low = middle }).Rise
            : middle.Value > ValueAt(middle.Amount);
    }

    /// <summary>How far a sample lies above the chord, for costs that round.</summary>
    public double HeightOf(Sample<TCost> middle) =>
        double.CreateTruncating(Costs<TCost>.Between(ValueAt(middle.Amount), middle.Value).Amount);

    /// <summary>The value on the chord, for costs that round.</summary>
    public TCost ValueAt(long amount)
    {
        // Start from the smaller end, which the rounding of the larger one would swamp.
        var start = TCost.Abs(Low.Value) <= TCost.Abs(High.Value) ? Low : High;
        var distance = TCost.CreateTruncating(amount - start.Amount);
        var width = TCost.CreateTruncating(Width);

        // A decimal has only 28 places, so a small one is multiplied before it is divided.
        var rise = Rise;
        var change = Costs<TCost>.Magnitude(rise) < SmallRise ? rise * distance / width : rise / width * distance;
        return start.Value + change;
    }

    /// <summary>The size of the numbers whose rounding shows in the height of a sample.</summary>
    public double SizeAt(Sample<TCost> middle)
    {
        var smallerEnd = Math.Min(Costs<TCost>.Magnitude(Low.Value), Costs<TCost>.Magnitude(High.Value));
        var size = Math.Max(Costs<TCost>.Magnitude(middle.Value), smallerEnd);

        // A term such as 0.09x - 4500 is small, but carries the rounding of its slope times its amount.
        var leverage = Math.Min(Math.Abs((double)middle.Amount), Costs<TCost>.MostLeverage);
        return Math.Min(Math.Max(size, Steepness() * leverage), double.MaxValue);
    }

    public double Steepness() => Costs<TCost>.Magnitude(Rise) / Width;
}
