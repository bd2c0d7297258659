using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>
/// Checks <see cref="double"/> and <see cref="decimal"/> terms by value. Rounding can hide a slow bend from neighbours,
/// so each sample is held against the convex hull of all, which tests every chord at once.
/// </summary>
internal sealed class RoundedScan<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly TermSamples<TCost> samples = new();
    private readonly List<Sample<TCost>> corners = [];

    public ScanResult<TCost> Run(TermCurve<TCost> curve, long min, long max, ScanDepth depth)
    {
        var isKeptInFull = depth.Covers(min, max) && ScanDepth.Close.Covers(min, max);
        if (isKeptInFull)
            samples.ReadEvery(curve, min, max);
        else
            samples.ReadSpread(curve, min, max, depth.Samples);

        var roundsAsFloat = curve.Term.UsesFloat || samples.LookLikeFloats();
        var allowance = new RoundingAllowance<TCost>(curve, min, max, roundsAsFloat);
        var roughness = MeasureRoughness(curve, ref allowance);
        var result = new ScanResult<TCost>(min, max, samples.Count) { RoundsAsFloat = roundsAsFloat };
        if (isKeptInFull)
            return result with { Roughness = roughness, Hull = roughness > 0 ? CreateHull() : null };

        if (curve.Term.UsesFloat || (roundsAsFloat && roughness > 0))
        {
            // A float has so few digits that some thousands of chords follow it to the last one on any range.
            samples.Refine(curve, RoundingAllowance<TCost>.FloatStep);
            roughness = MeasureRoughness(curve, ref allowance);
            result = result with { AmountsRead = samples.Count, Hull = CreateHull() };
        }
        else if (roughness > 0 && ScanDepth.Close.Covers(min, max))
        {
            // A rough term needs its hull, and that needs every amount.
            return Run(curve, min, max, ScanDepth.Close);
        }

        if (!depth.Covers(min, max))
            return result with { Roughness = roughness };
        roughness = Math.Max(roughness, CheckInBlocks(curve, min, max, ref allowance));
        return result with { AmountsRead = max - min + 1, Roughness = roughness };
    }

    /// <summary>
    /// Reads every amount of a range that is too wide to keep. The blocks overlap, so no kink is missed.
    /// </summary>
    private double CheckInBlocks(TermCurve<TCost> curve, long min, long max, ref RoundingAllowance<TCost> allowance)
    {
        var width = ScanDepth.Close.WidestInFull;
        var roughness = 0.0;
        for (var start = min; start < max - 1; start += width - 1)
        {
            samples.ReadEvery(curve, start, start + Math.Min(width, max - start));
            roughness = Math.Max(roughness, MeasureRoughness(curve, ref allowance));
        }

        return roughness;
    }

    /// <summary>Finds the hull, refuses a real dent, and tells the deepest other one beyond the tolerance.</summary>
    private double MeasureRoughness(TermCurve<TCost> curve, ref RoundingAllowance<TCost> allowance)
    {
        var all = samples.All;
        ConvexHull<TCost>.FindCorners(all, corners);
        var roughness = 0.0;
        var nextCorner = 0;
        foreach (var sample in all)
        {
            if (sample.Amount == corners[nextCorner].Amount)
            {
                nextCorner++;
                continue;
            }

            var chord = new Chord<TCost>(corners[nextCorner - 1], corners[nextCorner]);
            var height = chord.HeightOf(sample);
            if (height <= double.CreateTruncating(curve.Context.Noise<TCost>(chord.SizeAt(sample))))
                continue;
            if (!allowance.Explains(chord, sample))
                throw Refuse(curve, chord, sample, ref allowance);
            roughness = Math.Max(roughness, height);
        }

        return roughness;
    }

    /// <summary>Three neighbours make a plainer message than a wide chord, if any show the dent.</summary>
    private InvalidModelException Refuse(
        TermCurve<TCost> curve, Chord<TCost> wide, Sample<TCost> above, ref RoundingAllowance<TCost> allowance)
    {
        var all = samples.All;
        for (var middle = 1; middle < all.Length - 1; middle++)
        {
            var narrow = new Chord<TCost>(all[middle - 1], all[middle + 1]);
            if (!allowance.Explains(narrow, all[middle]))
                return curve.NotConvex(narrow, all[middle]);
        }

        return curve.NotConvex(wide, above);
    }

    private ConvexHull<TCost> CreateHull()
    {
        MemoryBudget.Require(
            (long)corners.Count * Unsafe.SizeOf<Sample<TCost>>(),
            "Smoothing the rounding of the costs",
            "Compute them in double, or narrow the ranges.");
        return new ConvexHull<TCost>([.. corners]);
    }
}
