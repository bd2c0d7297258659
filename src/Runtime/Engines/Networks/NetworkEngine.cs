using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Checking;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Engines.Networks.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Networks;

/// <summary>Finds and checks the minimum of a network.</summary>
internal class NetworkEngine<TCost>(PreparedNetwork<TCost> model) : IEngine<TCost>
    where TCost : struct, INumber<TCost>
{
    protected PreparedNetwork<TCost> Model { get; } = model;

    public Optimum<TCost> Minimize()
    {
        var (minimum, isUnique) = FindMinimum(Objective.None);
        var flow = minimum.Solution.Flow;
        return new Optimum<TCost>(flow, Model.Terms.TotalAsWritten(flow), isUnique);
    }

    public IVerifier<TCost> CreateVerifier() => new PotentialVerifier<TCost>(
        Model.Network, Model.Ranges, Model.Terms, TermVerifier.Run(Model.Terms, Model.Domain.Searched));

    /// <summary>A box whose solutions are the minima. A part has room in it only if it differs among them.</summary>
    public Ranges FindMinima()
    {
        var minimum = FindAnyMinimum();
        return TiesOf(minimum, Model.Ranges).Tied.Around(minimum.Solution.Flow);
    }

    /// <summary>The minimum that <see cref="TieBreak"/> picks, and whether it is the only one.</summary>
    protected (CheapestFlow<TCost> Minimum, bool IsUnique) FindMinimum(Objective objective)
    {
        Model.Context.Choose("an answer", Algorithm.Network);
        var minimum = FindAnyMinimum();
        return (minimum, BreakTies(minimum, Model.Ranges, objective));
    }

    /// <summary>Makes an answer of a minimum within some ranges, and tells whether it is the only one.</summary>
    protected bool BreakTies(CheapestFlow<TCost> minimum, Ranges ranges, Objective objective)
    {
        var flow = minimum.Solution.Flow;
        var ties = TiesOf(minimum, ranges);
        var isUnique = ties.Tied.Arcs.Length == 0;
        if (!isUnique)
        {
            // Only costs that round can make a tie turn out to be none.
            var found = Costs<TCost>.IsExact ? flow : [.. flow];
            ties.Break(objective, Model.Model.ElementCount);
            if (!TieBreak.IsTie(Model.Terms, found, flow))
                found.CopyTo(flow, 0);
        }

        Model.RequireFitForAnswer(flow);
        return isUnique;
    }

    private CheapestFlow<TCost> FindAnyMinimum()
    {
        var minimum = CheapestFlow<TCost>.Find(Model.Network, Model.Ranges, Model.ArcCosts);
        return minimum.Solution.IsFeasible ? minimum : throw ExplainInfeasibility();
    }

    private TiedFlows TiesOf(CheapestFlow<TCost> minimum, Ranges ranges)
    {
        var box = MinimumBox.Of(Model.Network, ranges, minimum.Prices, minimum.Solution);
        return new TiedFlows(Model.Network, box, minimum.Solution.Flow, Model.Context);
    }

    /// <summary>
    /// Blames the declared bounds if it can, then the amounts of infinite cost, and last an overflow.
    /// </summary>
    private Exception ExplainInfeasibility() =>
        FindConflict(Model.Model.DeclaredRanges(), remark: "")
        ?? FindConflict(Model.Domain.Allowed, Domain.InfiniteCostRemark)
        ?? (Exception)new OverflowException(
            "Every solution makes an amount or a cost overflow. Use a wider type or larger units.");

    private InfeasibleException? FindConflict(Ranges ranges, string remark) =>
        CutConflict.Find(Model.Model, Model.Network, Model.WithCountArcs(ranges), Model.Context, remark);
}
