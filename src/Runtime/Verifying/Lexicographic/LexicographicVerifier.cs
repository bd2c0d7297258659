using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Verifying;

/// <summary>
/// Checks a lexicographic front by induction. Every solution with lower counts than a point first falls below it at
/// some rank, and by convexity the cheapest of those falls by one unit. So the next point must fall by one unit at the
/// rank where that costs least, and be the cheapest solution with its counts up to that rank. The prices of the ranks
/// before that one carry over, and the others are read afresh.
/// </summary>
internal sealed class LexicographicVerifier<TCost>(
    IRankPrices<TCost> surroundings,
    ConvexityFindings convexity,
    GroundSet groundSet,
    Objective ranked,
    SolveContext context)
    where TCost : struct, INumber<TCost>
{
    private const string NotNext =
        "is not the next point: a cheaper solution also has lower counts than the point before";
    private const string Dominated = "is dominated: lower counts cost no more";

    // A search may take a price for real that is only just beyond the rounding, so only one well within it is a tie.
    private const double SurelyNoise = 1.0 / 16;

    private readonly SolutionReader reader = new(groundSet.ElementCount);
    private readonly long[] counts = new long[ranked.RankCount];

    // By rank: what the cheapest solution that first falls below the last point there costs more than it.
    private readonly CostChange<TCost>?[] prices = new CostChange<TCost>?[ranked.RankCount];

    // A claimed cost is a running sum, so it carries the rounding of the largest terms so far.
    private double scaleOfCosts;

    public Verification Check(IEnumerable<(TCost Cost, IReadOnlyList<long> Counts, Allocation Amounts)> points) =>
        new(convexity.Failure ?? FindFault(points), convexity.Coverage);

    private string? FindFault(IEnumerable<(TCost Cost, IReadOnlyList<long> Counts, Allocation Amounts)> points)
    {
        var index = 0L;
        foreach (var (cost, claimedCounts, amounts) in points)
        {
            context.Checkpoint();
            if (Examine(cost, claimedCounts, amounts, isFirst: index == 0) is { } fault)
                return $"Point {Text.Number(index)} {fault}.";
            index++;
            context.Points = index;
        }

        if (index == 0)
            return FrontFaults.Empty;
        return Array.Exists(prices, price => price is not null)
            ? $"The front ends early: counts below {Text.Counts(counts)} are feasible."
            : null;
    }

    private string? Examine(TCost cost, IReadOnlyList<long> claimedCounts, Allocation amounts, bool isFirst)
    {
        if (amounts.Count != groundSet.ElementCount)
            return "is not feasible";
        long[] before = [.. counts];
        var changes = reader.MoveTo(amounts);
        foreach (var (element, units) in changes)
            ranked.Tally(counts, element, units);
        if (!claimedCounts.SequenceEqual(counts))
            return $"claims counts of {Text.Counts(claimedCounts)}, but its solution has {Text.Counts(counts)}";
        if (!isFirst && counts.AsSpan().SequenceCompareTo(before) >= 0)
            return $"has counts of {Text.Counts(counts)}, which are not below the {Text.Counts(before)} before it";

        var fallen = isFirst ? 0 : counts.AsSpan().CommonPrefixLength(before);
        if (surroundings.Read(reader.Amounts, changes, heldCount: isFirst ? 0 : fallen + 1) is not { } around)
            return "is not feasible";
        if (CostFault(cost, around.Cost) is { } falseCost)
            return falseCost;
        if (Gains(around.BestChange))
            return isFirst ? "is not the cheapest of all" : NotNext;
        if (!isFirst && (counts[fallen] < before[fallen] - 1 ? NotNext : Step(fallen)) is { } wrongStep)
            return wrongStep;

        around.Lowering.AsSpan(fallen).CopyTo(prices.AsSpan(fallen));
        return Array.Exists(prices, IsFree) ? Dominated : null;
    }

    /// <summary>
    /// Checks that no later rank is cheaper to lower, and takes the price off those of the earlier ones.
    /// </summary>
    private string? Step(int fallen)
    {
        if (prices[fallen] is not { } paid)
            return "has counts that the points before it rule out, so the cost is not M♮-convex";
        for (var rank = 0; rank < prices.Length; rank++)
            prices[rank] -= paid;
        return prices.Skip(fallen + 1).Any(Gains) ? NotNext : null;
    }

    private string? CostFault(TCost claimed, CostChange<TCost> actual)
    {
        var error = Costs<TCost>.Between(actual.Amount, claimed);
        scaleOfCosts = Math.Max(scaleOfCosts, actual.Scale);
        return TCost.IsFinite(claimed) && Sign(error with { Scale = Math.Max(error.Scale, scaleOfCosts) }) == 0
            ? null
            : $"claims a cost of {Text.Number(claimed)}, but costs {Text.Number(actual.Amount)}";
    }

    private bool IsFree(CostChange<TCost>? price) =>
        price is { } known && (Gains(known) || (convexity.Roughness == 0 && IsSurelyNoise(known)));

    private bool IsSurelyNoise(CostChange<TCost> change) =>
        context.Sign(change with { Scale = change.Scale * SurelyNoise }) == 0;

    private bool Gains(CostChange<TCost>? change) => change is { } known && Sign(known) < 0;

    private int Sign(CostChange<TCost> change) => convexity.SignOf(change, groundSet.ElementCount, context);
}
