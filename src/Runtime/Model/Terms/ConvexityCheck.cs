using System.Numerics;
using MConvex.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>
/// Decides how much of each term to read before a search, by what is known of it. Even a proved term is read at a few
/// amounts, so that a slip of the prover does not reach an answer.
/// </summary>
internal sealed class ConvexityCheck<TCost>(TermEvaluator<TCost> terms)
    where TCost : struct, INumber<TCost>
{
    private readonly RoundedScan<TCost> roundedScan = new();

    /// <summary>The weakest ground on which any term so far is taken to be convex.</summary>
    public Convexity Grounds { get; private set; } = Convexity.Proved;

    /// <summary>
    /// Refuses a term that is not convex between two samples, and gives the range where it does not wrap.
    /// </summary>
    public (long Min, long Max) Check(TermCurve<TCost> curve, Sample<TCost> first, Sample<TCost> last)
    {
        var min = first.Amount;
        var max = last.Amount;
        switch (curve.Term.Proof)
        {
            case Proof.Proved when curve.BrokenCondition(min, max) is { } requirement:
                return CheckWithout(requirement, curve, min, max);
            case Proof.Proved when curve.Term.UsesFloat:
                return Smooth(curve, min, max, ScanDepth.Ordinary);
            case Proof.Proved:
                var test = new ChordTest<TCost>(curve, min, max, roundsAsFloat: false);
                return test.PassesAtEndsAndMiddle(first, last) ? (min, max) : Smooth(curve, min, max, ScanDepth.Close);
            case Proof.Assumed:
                return TakeOnTrust(curve, first, last);
            case Proof.CheckByValue:
                return CheckByValue(curve, min, max, ScanDepth.EveryAmount);
            default:
                return CheckByValue(curve, min, max, ScanDepth.Ordinary);
        }
    }

    /// <summary>Takes in that a term's range goes on beyond the amounts that were checked.</summary>
    public void NoteUnchecked(TermCurve<TCost> curve)
    {
        if (curve.Term.Proof is Proof.None or Proof.CheckByValue)
            Weaken(Convexity.CheckedWhereVisited);
    }

    /// <summary>Reads a term as if nothing were known of it.</summary>
    public ScanResult<TCost> Scan(TermCurve<TCost> curve, long min, long max, ScanDepth depth) => Costs<TCost>.IsExact
        ? ExactScan<TCost>.Run(curve, min, max, depth, refusesDents: true)
        : roundedScan.Run(curve, min, max, depth);

    /// <summary>A condition suffices for the proof, but the term may be convex without it.</summary>
    private (long Min, long Max) CheckWithout(string requirement, TermCurve<TCost> curve, long min, long max)
    {
        try
        {
            return CheckByValue(curve, min, max, ScanDepth.Close);
        }
        catch (InvalidModelException failure)
        {
            throw new InvalidModelException($"{failure.Message} For that, {requirement}.", failure.InnerException);
        }
    }

    private (long Min, long Max) CheckByValue(TermCurve<TCost> curve, long min, long max, ScanDepth depth)
    {
        var scan = Scan(curve, min, max, depth);
        terms.Remember(curve, scan, watches: !scan.IsComplete);
        Weaken(scan.IsComplete ? Convexity.Checked : Convexity.CheckedWhereVisited);
        return (scan.Min, scan.Max);
    }

    /// <summary>
    /// Reads a term that is held to be convex, for its rounding. A real dent is refused all the same.
    /// </summary>
    private (long Min, long Max) Smooth(TermCurve<TCost> curve, long min, long max, ScanDepth depth)
    {
        var scan = Scan(curve, min, max, depth);
        terms.Remember(curve, scan, watches: false);
        return (scan.Min, scan.Max);
    }

    private (long Min, long Max) TakeOnTrust(TermCurve<TCost> curve, Sample<TCost> first, Sample<TCost> last)
    {
        Weaken(Convexity.Vouched);
        var min = first.Amount;
        var max = last.Amount;
        if (!Costs<TCost>.IsExact)
            return curve.Term.UsesFloat ? Smooth(curve, min, max, ScanDepth.Ordinary) : (min, max);

        // Vouching says nothing about overflow.
        var mayWrap = !ScanDepth.Ordinary.Covers(min, max)
            || ExactScan<TCost>.IsLarge(first)
            || ExactScan<TCost>.IsLarge(last);
        if (!mayWrap)
            return (min, max);
        var scan = ExactScan<TCost>.Run(curve, min, max, ScanDepth.Ordinary, refusesDents: false);
        return (scan.Min, scan.Max);
    }

    private void Weaken(Convexity grounds) => Grounds = grounds > Grounds ? grounds : Grounds;
}
