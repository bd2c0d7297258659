using System.Numerics;
using MConvex.Reports.Views;

namespace MConvex.Reports;

/// <summary>Turns fronts into reports.</summary>
public static class FrontExtensions
{
    /// <summary>Prepares to write a front as a page, a table or a chart. Nothing is copied.</summary>
    public static FrontReport ToReport<TCost, TSolution>(this ParetoFront<TCost, TSolution> front)
        where TCost : struct, INumber<TCost>
    {
        ArgumentNullException.ThrowIfNull(front);
        var kneeCount = front.Knee().Count;
        return new(new FrontView
        {
            Kind = FrontKind.Pareto,
            PointCount = front.Count,
            Cost = Measure.Of("Cost", point => front[point].Cost),
            Price = Measure.Of("Price", point => front[point].Change.Price),
            Counts = [Measure.Of(front.CountName, point => front[point].Count)],
            HeldCosts = PriorityCosts.Named(front.HeldCosts, front[0].Amounts),
            FirstAmounts = front[0].Amounts,
            Shifts = point => front[point].Change.Shifts,
            Knee = front.TakeWhile(point => point.Count > kneeCount).Count(),
            IsCornersOnly = front.IsCornersOnly,
            MayHaveGaps = front.MayHaveGaps,
        });
    }

    /// <summary>Prepares to write a front as a page, a table or a chart. Nothing is copied.</summary>
    public static FrontReport ToReport<TCost, TSolution>(this LexicographicFront<TCost, TSolution> front)
        where TCost : struct, INumber<TCost>
    {
        ArgumentNullException.ThrowIfNull(front);
        return new(new FrontView
        {
            Kind = FrontKind.Lexicographic,
            PointCount = front.Count,
            Cost = Measure.Of("Cost", point => front[point].Cost),
            Price = Measure.Of("Price", point => front[point].Change.Price),
            Counts = [.. front.RankNames.Select((name, rank) => Measure.Of(name, point => front[point].Counts[rank]))],
            HeldCosts = PriorityCosts.Named(front.HeldCosts, front[0].Amounts),
            FirstAmounts = front[0].Amounts,
            Shifts = point => front[point].Change.Shifts,
            Ranks = front.Ranks,
        });
    }

    /// <summary>Prepares to write one cost against another as a page, a table or a chart. Nothing is copied.</summary>
    public static FrontReport ToReport<TCost, TSolution>(this CostFront<TCost, TSolution> front)
        where TCost : struct, INumber<TCost>
    {
        ArgumentNullException.ThrowIfNull(front);
        var cost = Measure.Of(front.CostNames[^1], point => front[point].Cost);
        var secondCost = Measure.Of(front.CostNames[^2], point => front[point].Costs[^2]);
        return new(new FrontView
        {
            Kind = FrontKind.Costs,
            PointCount = front.Count,
            Cost = cost,
            Price = Measure.Of("Price", point => front[point].Change.Price),
            Counts = [secondCost],
            HeldCosts = PriorityCosts.Named(front[0].Costs.SkipLast(2), front[0].Amounts),
            FirstAmounts = front[0].Amounts,
            Shifts = point => front[point].Change.Shifts,
            Knee = KneeOf(cost, secondCost, front.Count - 1),
            IsCornersOnly = true,
            MayHaveGaps = true,
        });
    }

    /// <summary>The corner farthest below the straight line between the ends, as on a Pareto front.</summary>
    private static int KneeOf(Measure cost, Measure secondCost, int last) => last < 2
        ? 0
        : Enumerable.Range(0, last).MaxBy(point =>
            (secondCost.Rise(0, point) / secondCost.Rise(0, last)) - (cost.Rise(0, point) / cost.Rise(0, last)));
}
