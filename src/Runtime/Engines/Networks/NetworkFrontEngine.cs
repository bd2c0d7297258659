using System.Numerics;
using MConvex.Runtime.Engines.Networks.Checking;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Engines.Networks.Walking;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Networks;

/// <summary>Walks the fronts of a network in which each count of the objective is an arc.</summary>
internal sealed class NetworkFrontEngine<TCost>(PreparedNetwork<TCost> model)
    : NetworkEngine<TCost>(model), IFrontEngine<TCost>
    where TCost : struct, INumber<TCost>
{
    public FrontWalk<TCost> WalkParetoFront(Objective counted) =>
        ExpectingEnd(WalkFrom(FindMinimum(counted).Minimum, counted));

    public FrontWalk<TCost> WalkLexicographicFront(Objective ranked)
    {
        var minimum = FindMinimum(ranked).Minimum;
        return ExpectingEnd(new NetworkLexicographicWalk<TCost>(
            () => new FlowCursor<TCost>(Model.Network, Model.Ranges, minimum), Model, ranked));
    }

    public CountSearch<TCost> SearchCounts(Objective counted)
    {
        var minimum = FindMinimum(counted).Minimum;
        return new NetworkCountSearch<TCost>(Model, [.. minimum.Solution.Flow], () => WalkFrom(minimum, counted));
    }

    public (long[] Point, TCost Cost) FindCountsAtMost(Objective ranked, long[] limits)
    {
        var flow = FindMinimum(ranked).Minimum.Solution.Flow;
        if (flow.AsSpan(Model.FirstCountArc).SequenceCompareTo(limits) > 0)
        {
            Model.Context.Enter(SolveStage.Walking);
            var (minimum, ranges) =
                new NetworkRankSearch<TCost>(Model, ranked).Find(limits, LeastCounts(flow, Model.Ranges));
            BreakTies(minimum, ranges, ranked);
            flow = minimum.Solution.Flow;
        }

        return (flow, Model.Terms.TotalAsWritten(flow));
    }

    public LexicographicVerifier<TCost> CreateLexicographicVerifier(Objective ranked)
    {
        var convexity = TermVerifier.Run(Model.Terms, Model.Domain.Searched);
        var cycles = new PotentialVerifier<TCost>(Model.Network, Model.Ranges, Model.Terms, convexity);
        return new(cycles, convexity, Model.Model, ranked, Model.Context);
    }

    private NetworkParetoWalk<TCost> WalkFrom(CheapestFlow<TCost> minimum, Objective counted) =>
        new(new FlowCursor<TCost>(Model.Network, Model.Ranges, minimum), Model, counted);

    private FrontWalk<TCost> ExpectingEnd(FrontWalk<TCost> walk)
    {
        walk.Expect(LeastCounts(walk.Point, Model.WithCountArcs(Model.Domain.Allowed.WithinLimit())));
        return walk;
    }

    /// <summary>The counts of the last point follow from the bounds alone, and any flow within them.</summary>
    private long[] LeastCounts(long[] flow, Ranges bounds)
    {
        long[] last = [.. flow];
        var solutions = new TiedFlows(Model.Network, Leeway.Within(bounds, last), last, Model.Context);
        for (var countArc = Model.FirstCountArc; countArc < last.Length; countArc++)
            solutions.KeepLeast(arc => arc == countArc);
        return last[Model.FirstCountArc..];
    }
}
