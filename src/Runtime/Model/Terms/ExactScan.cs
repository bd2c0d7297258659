using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>
/// Checks a <see cref="long"/> term by value. Unchecked arithmetic wraps without a sign, so the scan goes outward from
/// an amount where the term is small, and takes a fall from near the end of the type for a wrap.
/// </summary>
internal static class ExactScan<TCost>
    where TCost : struct, INumber<TCost>
{
    // A wrapped value is as good as random, so one below this is almost surely true.
    private const double Large = 1L << 48;
    private const double AboutToWrap = 1L << 62;
    private const double BeyondLong = 2 * AboutToWrap;

    /// <param name="curve">The term.</param>
    /// <param name="min">The least amount.</param>
    /// <param name="max">The greatest amount.</param>
    /// <param name="depth">How much to read.</param>
    /// <param name="refusesDents">False to look for wraps only.</param>
    public static ScanResult<TCost> Run(TermCurve<TCost> curve, long min, long max, ScanDepth depth, bool refusesDents)
    {
        var origin = FindTrueValue(curve, min, max);

        // Each half of the scan starts at the origin, so neither would see a dent there.
        if (refusesDents && origin.Amount > min && origin.Amount < max)
        {
            var chord = new Chord<TCost>(curve.At(origin.Amount - 1), curve.At(origin.Amount + 1));
            if (chord.IsBelow(origin))
                throw curve.NotConvex(chord, origin);
        }

        var stride = depth.StrideOn(min, max);
        var below = Advance(curve, origin, min, stride, refusesDents);
        var above = Advance(curve, origin, max, stride, refusesDents);
        return new ScanResult<TCost>(below.Reached, above.Reached, below.AmountsRead + above.AmountsRead + 1);
    }

    public static bool IsLarge(Sample<TCost> sample) => Costs<TCost>.Magnitude(sample.Value) >= Large;

    /// <summary>Where a polynomial wraps, its differences are still right, so they lead to where it is least.</summary>
    public static long FollowDownhill(TermCurve<TCost> curve, long min, long max) =>
        min + Amounts.Farthest(max - min, units =>
            curve.TryValue(min + units) is { } after
            && curve.TryValue(min + units - 1) is { } before
            && WrappedRise(before, after) < 0);

    private static Sample<TCost> FindTrueValue(TermCurve<TCost> curve, long min, long max)
    {
        var nearZero = curve.At(Math.Clamp(0, min, max));
        if (!IsLarge(nearZero))
            return nearZero;

        var lowest = curve.At(FollowDownhill(curve, min, max));
        if (!IsLarge(lowest))
            return lowest;
        if (LooksWrapped(curve, lowest, min, max))
        {
            throw new OverflowException(
                $"{curve.Description} overflows on {new Bounds(min, max)}: it is {lowest}, but by its slope and its "
                + "bend it is beyond a long there. Use a wider type or larger units.");
        }

        return nearZero;
    }

    /// <summary>Whether the term lies more than a long above the bottom of the parabola that it follows.</summary>
    private static bool LooksWrapped(TermCurve<TCost> curve, Sample<TCost> lowest, long min, long max)
    {
        if (max - min < 2)
            return false;
        var centre = curve.At(Math.Clamp(lowest.Amount, min + 1, max - 1));
        var slope = WrappedRise(curve.At(centre.Amount - 1).Value, centre.Value);
        var bend = WrappedRise(centre.Value, curve.At(centre.Amount + 1).Value) - slope;

        // A high price times a large amount is no wrap.
        var share = double.CreateTruncating(centre.Value) / ((double)slope * centre.Amount);
        var grewFromZero = share is > 0 and <= 2;
        return bend > 0 && !grewFromZero && (double)slope * slope / (2.0 * bend) >= BeyondLong;
    }

    private static long WrappedRise(TCost before, TCost after) =>
        unchecked(long.CreateSaturating(after) - long.CreateSaturating(before));

    private static (long Reached, long AmountsRead) Advance(
        TermCurve<TCost> curve, Sample<TCost> origin, long end, long longestStride, bool refusesDents)
    {
        Sample<TCost>? before = null;
        var last = origin;
        var amountsRead = 0L;
        while (last.Amount != end)
        {
            // Strides double, but stay short once the values are large, so that none jumps a wrap.
            var distance = Math.Abs(last.Amount - origin.Amount);
            var stride = Math.Clamp(IsLarge(last) ? distance / 16 : distance, 1, longestStride);
            var next = curve.At(last.Amount + Math.Clamp(end - last.Amount, -stride, stride));
            if (before is { } first)
            {
                var chord = end > origin.Amount ? new Chord<TCost>(first, next) : new Chord<TCost>(next, first);
                if (chord.IsBelow(last))
                {
                    if (Costs<TCost>.Magnitude(last.Value) >= AboutToWrap)
                        break;
                    if (refusesDents)
                        throw curve.NotConvex(chord, last);
                }
            }

            before = last;
            last = next;
            amountsRead++;
        }

        return (last.Amount, amountsRead);
    }
}
