using System.Numerics;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search.Cycles;

namespace MConvex.Runtime.Engines.Objectives;

/// <summary>Says of a minimum which elements tie, what each limit costs, and what the next best change is.</summary>
internal sealed class Explainer<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly DeclaredModel model;
    private readonly UnitSteps<TCost> steps;
    private readonly ICycleSearch<TCost> cycles;

    /// <param name="source">The model.</param>
    /// <param name="point">The amount of every part at a minimum.</param>
    /// <param name="allTerms">The checked model, before any priority is held.</param>
    public Explainer(DeclaredEngineSource<TCost> source, long[] point, PreparedModel<TCost> allTerms)
    {
        model = source.Model;
        steps = new UnitSteps<TCost>(point, allTerms);
        cycles = source.SearchCycles(steps);
    }

    /// <param name="minima">A box whose solutions are the minima.</param>
    public Explanation<TCost> Explain(Ranges minima)
    {
        int[] tied = [.. Enumerable.Range(0, model.ElementCount)
            .Where(element => minima.Min[element] < minima.Max[element])];
        return new Explanation<TCost>(model, tied, PriceLimits(), FindCheapestChange());
    }

    private BindingLimit<TCost>[] PriceLimits()
    {
        List<Overstep<TCost>> oversteps = [];
        for (var part = 0; part < model.PartCount; part++)
        {
            // Nobody can relax the limit that an element is not negative.
            var isJustEmpty = part < model.ElementCount && steps.Declared.Min[part] == 0;
            if (steps.IsAtBound(part, -1) && !isJustEmpty)
                oversteps.Add(new(part, -1, steps.Price(part, -1)));
            if (steps.IsAtBound(part, +1))
                oversteps.Add(new(part, +1, steps.Price(part, +1)));
        }

        var byCost = Comparer<CycleCost<TCost>>.Create((left, right) => left.CompareIn(steps.Context, right));
        return
        [
            .. oversteps
                .Zip(cycles.CloseEach(oversteps), (step, cycle) => (Step: step, Change: BestChange(step, cycle)))
                .OrderBy(limit => limit.Change.IsKnown ? limit.Change : CycleCost<TCost>.Blocked, byCost)
                .Select(limit => Describe(limit.Step, limit.Change)),
        ];
    }

    /// <summary>With more room, the solution changes only if that gains.</summary>
    private CycleCost<TCost> BestChange(Overstep<TCost> step, CycleCost<TCost> cycle)
    {
        if (step.Cost.Kind == CostKind.Unknown)
            return step.Cost;
        if (cycle.SignIn(steps.Context) >= 0)
            return default;
        return cycle.IsSaturated ? CycleCost<TCost>.Unknown : cycle;
    }

    private BindingLimit<TCost> Describe(Overstep<TCost> step, CycleCost<TCost> change) => new(
        model.BoundOf(steps.Declared, step.Part, isLower: step.Direction < 0),
        step.Part < model.ElementCount ? model.LabelOf(step.Part) : model.NameOf(step.Part),
        change.IsKnown ? AmountsOf(-change) : null);

    private PricedChange<TCost>? FindCheapestChange()
    {
        var cycle = cycles.FindCheapestLoss();
        var cost = cycle.Aggregate(
            default(CycleCost<TCost>), (sum, step) => sum + steps[step.Element, (int)step.Units]);
        var moves = new MoveList(model, Delta.InOrder(cycle.Where(step => step.Element < model.ElementCount)));
        return cycle.Count == 0 || cost.IsSaturated ? null : new PricedChange<TCost>(moves, AmountsOf(cost));
    }

    private TCost[] AmountsOf(CycleCost<TCost> cost) => cost.ToAmounts(model.Priorities.Length, steps.Context);
}
