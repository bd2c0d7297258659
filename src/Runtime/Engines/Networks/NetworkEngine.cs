using System.Numerics;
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

    /// <summary>The minimum that <see cref="TieBreak"/> picks, and whether it is the only one.</summary>
    protected (CheapestFlow<TCost> Minimum, bool IsUnique) FindMinimum(Objective objective)
    {
        Model.Context.Choose("an answer", Algorithm.Network);
        var minimum = CheapestFlow<TCost>.Find(Model.Network, Model.Ranges, Model.ArcCosts);
        if (!minimum.Solution.IsFeasible)
            throw ExplainInfeasibility();

        var flow = minimum.Solution.Flow;
        var box = MinimumBox.Of(Model.Network, Model.Ranges, minimum.Prices, minimum.Solution);
        long[] picked = [.. flow];
        var ties = new TiedFlows(Model.Network, box, picked, Model.Context);
        var isUnique = ties.TiedArcs.Count == 0;
        if (!isUnique)
        {
            ties.Break(objective, Model.Model.ElementCount);
            if (TieBreak.IsTie(Model.Terms, flow, picked))
                picked.CopyTo(flow, 0);
        }

        Model.RequireFitForAnswer(flow);
        return (minimum, isUnique);
    }

    /// <summary>Blames the declared bounds if it can, then the amounts of infinite cost, and last an overflow.</summary>
    private Exception ExplainInfeasibility() =>
        CutConflict.Find(Model.Model, Model.Network, Model.WithCountArcs(Model.Model.DeclaredRanges()), remark: "")
        ?? CutConflict.Find(Model.Model, Model.Network, Model.WithCountArcs(Model.Domain.Allowed), Domain.InfiniteCostRemark)
        ?? (Exception)new OverflowException(
            "Every solution makes an amount or a cost overflow. Use a wider type or larger units.");
}
