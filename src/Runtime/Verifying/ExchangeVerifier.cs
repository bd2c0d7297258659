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
    public Verification CheckMinimum(TCost cost, Allocation amounts) =>
        new(convexity.Failure ?? FindFault(cost, amounts), convexity.Coverage);

    public Verification CheckFront(
        IEnumerable<(TCost Cost, long Count, Allocation Amounts)> points, Objective counted) =>
        new(convexity.Failure ?? FindFault(points, counted), convexity.Coverage);

    private string? FindFault(TCost cost, Allocation amounts)
    {
        if (Examine(cost, amounts, None, out var neighbourhood) is { } fault)
            return $"The solution {fault}.";
        if (Gains(neighbourhood?.Cheapest[None.Free, None.Free]))
            return "The solution is not the cheapest: moving one unit lowers its cost.";
        return neighbourhoods.CheapestLongMoves([.. amounts]).Any(Gains)
            ? "The solution is not the cheapest: moving many units at once lowers its cost."
            : null;
    }

    private string? FindFault(IEnumerable<(TCost Cost, long Count, Allocation Amounts)> points, Objective counted)
    {
        var index = 0L;
        long? lastCount = null;
        Neighbourhood<TCost>? neighbourhood = null;
        foreach (var (cost, count, amounts) in points)
        {
            context.Checkpoint();
            var fault = Examine(cost, amounts, counted, out neighbourhood);
            if (neighbourhood is not null)
                fault ??= FrontFaults.OfCount(count, counted.CountsOf([.. amounts])[Counted], lastCount)
                    ?? OptimalityFault(neighbourhood, counted.Free, isFirst: index == 0);
            if (fault is not null)
                return $"Point {Text.Number(index)} {fault}.";
            lastCount = count;
            index++;
        }

        if (neighbourhood is null)
            return FrontFaults.Empty;
        return neighbourhood.Cheapest[Counted, counted.Free] is not null
            ? FrontFaults.EndsEarly(lastCount.GetValueOrDefault())
            : null;
    }

    private string? Examine(TCost cost, Allocation amounts, Objective counted, out Neighbourhood<TCost>? neighbourhood)
    {
        neighbourhood = amounts.Count == groundSet.ElementCount ? neighbourhoods.Read([.. amounts], counted) : null;
        if (neighbourhood is null)
            return "is not feasible";
        var error = new CostChange<TCost>(neighbourhood.Cost.Amount, cost)
            + new CostChange<TCost> { Scale = neighbourhood.Cost.Scale };
        return TCost.IsFinite(cost) && Sign(error) == 0
            ? null
            : $"claims a cost of {Text.Number(cost)}, but costs {Text.Number(neighbourhood.Cost.Amount)}";
    }

    private string? OptimalityFault(Neighbourhood<TCost> neighbourhood, int free, bool isFirst)
    {
        var down = neighbourhood.Cheapest[Counted, free];
        var up = neighbourhood.Cheapest[free, Counted];
        if (Gains(neighbourhood.Cheapest[free, free])
            || Gains(neighbourhood.Cheapest[Counted, Counted])
            || Gains(down + up))
            return "is not the cheapest solution of its count";

        // Prices never fall, so if the first point is on the front, no later one is dominated.
        if (!isFirst)
            return null;
        if (Gains(up))
            return "is not the cheapest of all: the front starts at a higher count";
        return down is { } price && context.Sign(price) <= 0 ? "is dominated: a lower count costs no more" : null;
    }

    private bool Gains(CostChange<TCost>? change) => change is { } found && Sign(found) < 0;

    private int Sign(CostChange<TCost> change) => convexity.SignOf(change, groundSet.ElementCount, context);
}
