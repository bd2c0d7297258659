using System.Numerics;
using MConvex.Solvers;
using static MConvex.Solvers.Objective;

namespace MConvex.Verifying;

/// <summary>
/// Checks answers against the optimality conditions of M♮-convex functions. A solution is a minimum exactly when no
/// transition has a negative cost. It is the cheapest of its count exactly when that holds for some price on the count:
/// no transition that keeps the count gains, and neither does one step down together with one step up.
/// </summary>
internal sealed class Verifier<TCost>(
    ISurveyor<TCost> surveyor, ConvexityFindings convexity, Layout layout, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    public Verification CheckMinimum(TCost cost, Allocation amounts) =>
        new(convexity.Failure ?? FindFault(cost, amounts), convexity.Coverage);

    public Verification CheckFront(
        IEnumerable<(TCost Cost, long Count, Allocation Amounts)> points, Objective counted) =>
        new(convexity.Failure ?? FindFault(points, counted), convexity.Coverage);

    private string? FindFault(TCost cost, Allocation amounts)
    {
        var fault = Examine(cost, amounts, None, out var survey)
            ?? (Gains(survey?.Cheapest[Free, Free]) ? "is not the cheapest: moving one unit lowers its cost" : null)
            ?? (surveyor.CheapestLongMoves([.. amounts]).Any(change => Gains(change))
                ? "is not the cheapest: moving many units at once lowers its cost"
                : null);
        return fault is null ? null : $"The solution {fault}.";
    }

    private string? FindFault(IEnumerable<(TCost Cost, long Count, Allocation Amounts)> points, Objective counted)
    {
        var index = 0L;
        long? lastCount = null;
        Survey<TCost>? survey = null;
        foreach (var (cost, count, amounts) in points)
        {
            context.Pulse();
            var fault = Examine(cost, amounts, counted, out survey);
            if (survey is not null)
                fault ??= CountFault(count, lastCount, amounts, counted)
                    ?? OptimalityFault(survey, isFirst: index == 0);
            if (fault is not null)
                return $"Point {Text.Number(index)} {fault}.";
            (lastCount, index) = (count, index + 1);
        }

        if (survey is null)
            return "The front is empty.";
        return survey.Cheapest[Counted, Free] is not null
            ? $"The front ends early: a count below {Text.Number(lastCount.GetValueOrDefault())} is feasible."
            : null;
    }

    private static string? CountFault(long count, long? lastCount, Allocation amounts, Objective counted)
    {
        var actual = amounts.Where((_, element) => counted.TierOf(element) == Counted).Sum();
        return actual != count ? $"claims a count of {Text.Number(count)}, but its solution has {Text.Number(actual)}"
            : lastCount is { } last && count != last - 1
                ? $"has a count of {Text.Number(count)}, but {Text.Number(last - 1)} must come next"
            : null;
    }

    private string? Examine(TCost cost, Allocation amounts, Objective counted, out Survey<TCost>? survey)
    {
        survey = amounts.Count == layout.ElementCount ? surveyor.Survey([.. amounts], counted) : null;
        if (survey is null)
            return "is not feasible";
        var error = new CostChange<TCost>(survey.Cost.Amount, cost)
            + new CostChange<TCost> { Scale = survey.Cost.Scale };
        return TCost.IsFinite(cost) && Sign(error) == 0
            ? null
            : $"claims a cost of {Text.Number(cost)}, but costs {Text.Number(survey.Cost.Amount)}";
    }

    private string? OptimalityFault(Survey<TCost> survey, bool isFirst)
    {
        var (down, up) = (survey.Cheapest[Counted, Free], survey.Cheapest[Free, Counted]);
        if (Gains(survey.Cheapest[Free, Free]) || Gains(survey.Cheapest[Counted, Counted]) || Gains(down + up))
            return "is not the cheapest solution of its count";
        if (!isFirst)
            return null;
        return Gains(up) ? "is not the cheapest of all: the front starts at a higher count"
            : down is { } price && context.Sign(price) <= 0 ? "is dominated: a lower count costs no more"
            : null;
    }

    private bool Gains(CostChange<TCost>? change) => change is { } found && Sign(found) < 0;

    // The search may rightly pass over the noise of each term on a path, and a total gathers that of every term.
    private int Sign(CostChange<TCost> change) =>
        convexity.Roughness > 0 && Costs<TCost>.Magnitude(change.Amount) <= 4 * convexity.Roughness
            ? 0
            : context.Sign(change with { Scale = change.Scale * TieBreak.NoiseAllowance(layout.ElementCount) });
}
