using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Verifying;

/// <summary>A solution that a verifier keeps up to date, in far less time than it takes to read one afresh.</summary>
internal interface IFollowedSolution<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <summary>The most that its cheapest transition from a counted element to a free one may cost.</summary>
    TCost CheapestStep { get; }

    /// <summary>The magnitude of its largest term, where costs round.</summary>
    double Scale { get; }

    /// <summary>
    /// Returns the cost, or null if the solution is not feasible or its numbers are too large to follow.
    /// </summary>
    CostChange<TCost>? Start(Allocation amounts);

    /// <summary>Makes some changes, and returns the rise in cost. After a null, it must start again.</summary>
    CostChange<TCost>? Move(ReadOnlySpan<Delta> deltas);

    long AmountOf(int element);
}

/// <summary>
/// Confirms a point of a front by what has changed since the one before. If that one is the cheapest of its count and
/// its cheapest step costs p, then by convexity nothing with k units less costs under k·p more. So a feasible solution
/// that costs just that is the cheapest of its own count. What this cannot confirm may still be right: a full check
/// decides.
/// </summary>
internal sealed class StepChecker<TCost>(
    IFollowedSolution<TCost> solution, Objective counted, RoundingJudge<TCost> judge, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    private long[] counts = [];
    private CostSum<TCost> cost;

    // The point that the solution stands on, if it does.
    private Allocation? current;

    /// <summary>Starts from a point that is the cheapest of its count, provided that its claims hold.</summary>
    public void Start((TCost Cost, long Count, Allocation Amounts) point)
    {
        current = null;
        if (solution.Start(point.Amounts) is not { } total)
            return;
        cost = default;
        cost.Add(total.Amount);
        counts = counted.CountsOf([.. point.Amounts]);
        current = ClaimsHold(point.Cost, point.Count) ? point.Amounts : null;
    }

    /// <summary>Whether the point, and every count on the way to it, lies on the front at one price.</summary>
    public bool Confirms((TCost Cost, long Count, Allocation Amounts) point)
    {
        var amounts = point.Amounts;
        var follows = current is { } last && last.Source == amounts.Source
            && last.Stamp.Index + 1 == amounts.Stamp.Index;
        current = null;
        try
        {
            if (follows && amounts.Source is { } source && Follow(amounts, source.DeltasAt(amounts.Stamp)))
                current = ClaimsHold(point.Cost, point.Count) ? amounts : null;
        }
        catch (OverflowException)
        {
            // The full check needs no product of a price and a distance, and names whatever else overflows.
        }

        return current is not null;
    }

    /// <summary>The same from a corner that is the cheapest of its count to the next, which must cost more.</summary>
    public bool ConfirmsCorner(
        (TCost Cost, long Count, Allocation Amounts) corner, (TCost Cost, long Count, Allocation Amounts) next)
    {
        if (current?.Source != corner.Amounts.Source || current?.Stamp != corner.Amounts.Stamp)
            Start(corner);
        return Confirms(next) && judge.Gains(new CostChange<TCost>(next.Cost, corner.Cost));
    }

    private bool Follow(Allocation amounts, Delta[] deltas)
    {
        var price = solution.CheapestStep;
        var countBefore = counts[Objective.Counted];
        if (Costs<TCost>.IsSaturated(price) || solution.Move(deltas) is not { } rise)
            return false;
        foreach (var (element, units) in deltas)
        {
            if (amounts[element] != solution.AmountOf(element))
                return false;
            counted.Tally(counts, element, units);
        }

        var fall = checked(countBefore - counts[Objective.Counted]);
        cost.Add(rise.Amount);

        // No allowance is made beyond the terms that changed, since it could add up from step to step.
        var least = new CostChange<TCost> { Amount = checked(price * TCost.CreateChecked(fall)) };
        return fall > 0 && context.Sign(rise - least) <= 0;
    }

    private bool ClaimsHold(TCost claimedCost, long claimedCount) => claimedCount == counts[Objective.Counted]
        && judge.IsCost(claimedCost, new() { Amount = cost.Value, Scale = solution.Scale });
}
