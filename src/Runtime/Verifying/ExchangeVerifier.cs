using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using static MConvex.Runtime.Model.Objective;

namespace MConvex.Runtime.Verifying;

/// <summary>
/// Checks answers against the optimality conditions of M♮-convex functions. A solution is a minimum exactly when no
/// transition has a negative cost. It is the cheapest of its count exactly when that holds for some price on the count:
/// no transition that keeps the count gains, and neither does one step down together with one step up.
/// </summary>
internal sealed class ExchangeVerifier<TCost>(
    INeighbourhoods<TCost> neighbourhoods, ConvexityFindings convexity, GroundSet groundSet, SolveContext context)
    : IVerifier<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly RoundingJudge<TCost> judge = new(convexity, groundSet.ElementCount, context);

    public Verification CheckMinimum(TCost cost, Allocation amounts) =>
        new(convexity.Failure ?? FindFault(cost, amounts), convexity.Coverage);

    public Verification CheckFront(
        IEnumerable<(TCost Cost, long Count, Allocation Amounts)> points, Objective counted) =>
        new(convexity.Failure ?? FindFault(points, counted), convexity.Coverage);

    /// <summary>A quicker check for all points of a front but the first, where the structure allows one.</summary>
    public StepChecker<TCost>? CheckSteps(Objective counted) =>
        neighbourhoods.Follow(counted) is { } solution ? new(solution, counted, judge, context) : null;

    private string? FindFault(TCost cost, Allocation amounts)
    {
        if (Examine(cost, amounts, None, out var neighbourhood) is { } fault)
            return $"The solution {fault}.";
        if (judge.Gains(neighbourhood?.Cheapest[None.Free, None.Free]))
            return "The solution is not the cheapest: moving one unit lowers its cost.";
        return neighbourhoods.CheapestLongMoves([.. amounts]).Any(judge.Gains)
            ? "The solution is not the cheapest: moving many units at once lowers its cost."
            : null;
    }

    private string? FindFault(IEnumerable<(TCost Cost, long Count, Allocation Amounts)> points, Objective counted)
    {
        var steps = CheckSteps(counted);
        var index = 0L;
        (TCost Cost, long Count, Allocation Amounts)? last = null;
        foreach (var point in points)
        {
            context.Checkpoint();

            // A full check now and then costs no more than the steps between, and ends any drift in their sums.
            var isDue = index % Math.Max(groundSet.ElementCount, 1) == 0;
            if (isDue || point.Count != last?.Count - 1 || steps?.Confirms(point) != true)
            {
                if (FaultOf(point, counted, last?.Count) is { } fault)
                    return $"Point {Text.Number(index)} {fault}.";
                steps?.Start(point);
            }

            last = point;
            index++;
        }

        if (last is not { } end)
            return FrontFaults.Empty;
        return Examine(end.Cost, end.Amounts, counted, out var neighbourhood) is { } lastFault
            ? $"Point {Text.Number(index - 1)} {lastFault}."
            : neighbourhood?.Cheapest[Counted, counted.Free] is null ? null : FrontFaults.EndsEarly(end.Count);
    }

    private string? FaultOf((TCost Cost, long Count, Allocation Amounts) point, Objective counted, long? countBefore)
    {
        var fault = Examine(point.Cost, point.Amounts, counted, out var neighbourhood);
        if (neighbourhood is not null)
            fault ??= FrontFaults.OfCount(point.Count, counted.CountsOf([.. point.Amounts])[Counted], countBefore)
                ?? OptimalityFault(neighbourhood, counted.Free, isFirst: countBefore is null);
        return fault;
    }

    private string? Examine(TCost cost, Allocation amounts, Objective counted, out Neighbourhood<TCost>? neighbourhood)
    {
        neighbourhood = amounts.Count == groundSet.ElementCount ? neighbourhoods.Read([.. amounts], counted) : null;
        if (neighbourhood is null)
            return "is not feasible";
        return judge.IsCost(cost, neighbourhood.Cost)
            ? null
            : $"claims a cost of {Text.Number(cost)}, but costs {Text.Number(neighbourhood.Cost.Amount)}";
    }

    private string? OptimalityFault(Neighbourhood<TCost> neighbourhood, int free, bool isFirst)
    {
        var down = neighbourhood.Cheapest[Counted, free];
        var up = neighbourhood.Cheapest[free, Counted];
        if (judge.Gains(neighbourhood.Cheapest[free, free])
            || judge.Gains(neighbourhood.Cheapest[Counted, Counted])
            || judge.Gains(down + up))
            return "is not the cheapest solution of its count";

        // Prices never fall, so if the first point is on the front, no later one is dominated.
        if (!isFirst)
            return null;
        if (judge.Gains(up))
            return "is not the cheapest of all: the front starts at a higher count";
        return down is { } price && context.Sign(price) <= 0 ? "is dominated: a lower count costs no more" : null;
    }
}
