using System.Numerics;
using MConvex.Laminar.Terms;

namespace MConvex.Verifying;

/// <summary>Checks every term for convexity by its values, whatever was proved of it or vouched for.</summary>
internal static class TermVerifier
{
    // The amounts to read in all. Each term gets its share, but never less than an ordinary check.
    private const long Budget = 1 << 24;

    public static ConvexityFindings Run<TCost>(TermEvaluator<TCost> terms, long[] min, long[] max)
        where TCost : struct, INumber<TCost>
    {
        var tree = terms.Tree;
        var termCount = tree.Targets.Sum(target => (long)target.Count * target.Terms.Length);
        var share = Budget / Math.Max(termCount, 16);
        var depth = new ScanDepth(
            Math.Max(share, ScanDepth.Ordinary.WidestInFull),
            (int)Math.Clamp(share / 4, ScanDepth.Ordinary.Samples, ScanDepth.Close.Samples));

        var check = new ConvexityCheck<TCost>(terms);
        var covered = new List<(int Term, int Node, long AmountsRead)>();
        var roughness = 0.0;
        string? failure = null;
        try
        {
            for (var node = 0; node < tree.NodeCount; node++)
            {
                foreach (var term in tree.TargetOf(node).Terms)
                {
                    var scan = check.Scan(terms.CurveOf(term, node), min[node], max[node], depth);
                    covered.Add((term, node, scan.AmountsRead));
                    roughness += scan.Roughness;
                }
            }
        }
        catch (InvalidModelException refusal)
        {
            failure = refusal.Message;
        }

        var coverage = covered.Select(read => new RangeCoverage(
            tree.Terms[read.Term].Member, tree.NameOf(read.Node), new(min[read.Node], max[read.Node]), read.AmountsRead));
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
}
