using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>How far rounding can lift one term above its chords. Anything higher is a real dent.</summary>
internal struct RoundingAllowance<TCost>(TermCurve<TCost> curve, long min, long max, bool roundsAsFloat)
    where TCost : struct, INumber<TCost>
{
    /// <summary>One rounding of a float, at most.</summary>
    public const double FloatStep = 1.2e-7;

    private const double FloatShare = 1e-6;

    // A decimal that was made from a double keeps 15 digits.
    private const double DecimalShare = 2e-14;
    private const double ExactDecimalShare = 1e-23;

    // However large a term gets elsewhere, as under a steep penalty, a dent beyond these is taken to be real.
    private const double MostForFloats = 1;
    private const double MostForDoubles = 1e-3;
    private const double MostForDecimals = 1e-6;

    // Subnormal numbers have hardly any digits, and a weight lifts their rounding above them.
    private const double SubnormalDouble = 1e-290;
    private const double SubnormalFloat = 1e-30;

    private const long MostUnitsBeyond = 8192;

    private double? largestSize;

    /// <summary>The most that can be allowed anywhere on the range.</summary>
    public double Greatest => Math.Max(InPlace(LargestSize), ForCancellation);

    private double LargestSize => largestSize ??= MeasureLargestSize();

    private readonly double Share => Math.Max(
        roundsAsFloat ? FloatShare : 0,
        Costs<TCost>.IsDouble ? Tolerance * SolveContext.RefutationMargin : DecimalShare);

    private readonly double Tolerance => Math.Max(curve.Context.Options.Tolerance, SolveOptions.Default.Tolerance);

    /// <summary>A tail such as 1 - P(x) is what is left of numbers as large as the term is elsewhere.</summary>
    private double ForCancellation
    {
        get
        {
            var most = Costs<TCost>.IsDouble
                ? MostForDoubles * Tolerance / SolveOptions.Default.Tolerance
                : MostForDecimals;
            return Math.Min(Share * LargestSize, roundsAsFloat ? MostForFloats : most);
        }
    }

    public bool Explains(Chord<TCost> chord, Sample<TCost> middle) =>
        ExplainsInPlace(chord, middle) || chord.HeightOf(middle) <= ForCancellation;

    /// <summary>Whether the rounding of the values themselves is enough, which takes no further call.</summary>
    public readonly bool ExplainsInPlace(Chord<TCost> chord, Sample<TCost> middle) =>
        chord.HeightOf(middle) <= InPlace(chord.SizeAt(middle));

    private readonly double InPlace(double size)
    {
        if (Costs<TCost>.IsDouble || roundsAsFloat)
            return (Share * size) + (roundsAsFloat ? SubnormalFloat : SubnormalDouble);
        return Math.Max(ExactDecimalShare * Math.Max(size, 1), Math.Min(DecimalShare * size, MostForDecimals));
    }

    /// <summary>A convex term is largest and steepest at its ends.</summary>
    private readonly double MeasureLargestSize()
    {
        var farthest = Math.Max(Math.Abs((double)min), Math.Abs((double)max));
        var size = Math.Max(SizeNear(min, min + 1, farthest), SizeNear(max, max - 1, farthest));

        // The bounds may leave nothing but the tail, so look beyond them too: not far, as the method may loop.
        var (declaredMin, declaredMax) = curve.DeclaredRange;
        var lowest = Math.Max(declaredMin, min - MostUnitsBeyond);
        var highest = Math.Min(declaredMax, max + MostUnitsBeyond);
        size = Math.Max(size, SizeNear(0, 1, farthest));
        if (declaredMin >= -Amounts.Limit)
            size = Math.Max(size, SizeNear(lowest, lowest + 1, farthest));
        if (declaredMax <= Amounts.Limit)
            size = Math.Max(size, SizeNear(highest, highest - 1, farthest));
        return Math.Min(size, double.MaxValue);
    }

    private readonly double SizeNear(long amount, long neighbour, double farthest)
    {
        var own = curve.TryMagnitude(amount);
        var beside = curve.TryMagnitude(neighbour);
        var slope = Math.Abs((own - beside) ?? 0);
        return Math.Max(Math.Max(own ?? 0, beside ?? 0), slope * farthest);
    }
}
