using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Verifying;

/// <summary>Checks every term for convexity by its values, whatever was proved of it or vouched for.</summary>
internal static class TermVerifier
{
    // The amounts to read in all. Each term gets its share, but never less than an ordinary check.
    private const long Budget = 1 << 24;

    public static ConvexityFindings Run<TCost>(TermEvaluator<TCost> terms, Ranges ranges)
        where TCost : struct, INumber<TCost>
    {
        var model = terms.Model;
        var termCount = model.Targets.Sum(target => (long)target.Count * model.TermsByTarget[target.Index].Length);
        var share = Budget / Math.Max(termCount, 16);
        var depth = new ScanDepth(
            Math.Max(share, ScanDepth.Ordinary.WidestInFull),
            (int)Math.Clamp(share / 4, ScanDepth.Ordinary.Samples, ScanDepth.Close.Samples));

        var check = new ConvexityCheck<TCost>(terms);
        var covered = new List<(int Term, int Part, long AmountsRead)>();
        var roughness = 0.0;
        string? failure = null;
        try
        {
            for (var part = 0; part < model.PartCount; part++)
            {
                foreach (var term in terms.TermsOf(part))
                {
                    var scan = check.Scan(terms.CurveOf(term, part), ranges.Min[part], ranges.Max[part], depth);
                    covered.Add((term, part, scan.AmountsRead));
                    roughness += scan.Roughness;
                }
            }
        }
        catch (InvalidModelException refusal)
        {
            failure = refusal.Message;
        }

        var coverage = covered.Select(read => new RangeCoverage(
            model.Terms[read.Term].Member,
            model.NameOf(read.Part),
            new Bounds(ranges.Min[read.Part], ranges.Max[read.Part]),
            read.AmountsRead));
        return new ConvexityFindings(failure, coverage, roughness);
    }
}

/// <summary>What a check of convexity has found.</summary>
/// <param name="Failure">Why a term is not convex, or null.</param>
/// <param name="Coverage">How much of each range was read. It is only worked out if it is asked for.</param>
/// <param name="Roughness">The dents that were put down to rounding: the deepest of each term, added up.</param>
internal sealed record ConvexityFindings(string? Failure, IEnumerable<RangeCoverage> Coverage, double Roughness)
{
    /// <summary>For a function that has no terms to check.</summary>
    public static ConvexityFindings None { get; } = new(null, [], 0);

    /// <summary>
    /// The sign of a change, where the search may rightly pass over the noise of each term on a path, and a total
    /// gathers that of every term.
    /// </summary>
    public int SignOf<TCost>(CostChange<TCost> change, int elementCount, SolveContext context)
        where TCost : struct, INumber<TCost> => Roughness > 0 && Costs<TCost>.Magnitude(change.Amount) <= 4 * Roughness
            ? 0
            : context.Sign(change with { Scale = change.Scale * TieBreak.NoiseAllowance(elementCount) });
}
