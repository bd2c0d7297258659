using System.Numerics;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Engines.Networks.Walking;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Networks;

/// <summary>Walks the fronts of a network in which each count of the objective is an arc.</summary>
internal sealed class NetworkFrontEngine<TCost>(PreparedNetwork<TCost> model) : NetworkEngine<TCost>(model), IFrontEngine<TCost>
    where TCost : struct, INumber<TCost>
{
    public FrontWalk<TCost> WalkParetoFront(Objective counted)
    {
        var cursor = new FlowCursor<TCost>(Model.Network, Model.Ranges, FindMinimum(counted).Minimum);
        return ExpectingEnd(new NetworkParetoWalk<TCost>(cursor, Model, counted));
    }

    public FrontWalk<TCost> WalkLexicographicFront(Objective ranked)
    {
        var minimum = FindMinimum(ranked).Minimum;
        return ExpectingEnd(new NetworkLexicographicWalk<TCost>(
            () => new FlowCursor<TCost>(Model.Network, Model.Ranges, minimum), Model, ranked));
    }

    public CountSearch<TCost> SearchCounts(Objective counted) =>
        new NetworkCountSearch<TCost>(Model, FindMinimum(counted).Minimum.Solution.Flow);

    /// <summary>The counts of the last point follow from the bounds alone.</summary>
    private FrontWalk<TCost> ExpectingEnd(FrontWalk<TCost> walk)
    {
        long[] last = [.. walk.Point];
        var bounds = Model.WithCountArcs(Model.Domain.Allowed.WithinLimit());
        var solutions = new TiedFlows(Model.Network, Leeway.Within(bounds, last), last, Model.Context);
        for (var countArc = Model.FirstCountArc; countArc < last.Length; countArc++)
            solutions.KeepLeast(arc => arc == countArc);
        walk.Expect(last[Model.FirstCountArc..]);
        return walk;
    }
}
