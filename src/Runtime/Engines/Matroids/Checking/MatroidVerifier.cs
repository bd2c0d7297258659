using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// Checks answers on a matroid by <see cref="SpanTest{TCost}"/>, which shares only the matroid's rule with the solvers.
/// A point of a front is the cheapest of its count if it is a minimum under a toll on each counted item: the price of
/// the step to it. Between two such points, every count has a cheapest solution that holds what both hold and nothing
/// that neither does. So the points between need testing only on the items that change there, and by halving, k points
/// on n items take O((n + k) log k) independence tests at worst.
/// </summary>
/// <param name="matroid">The problem.</param>
/// <param name="byExchanges">A slower verifier, which says more exactly what is wrong with a single solution.</param>
/// <param name="context">The tolerance, and cancellation.</param>
internal sealed class MatroidVerifier<TCost>(
    LinearMatroid<TCost> matroid, IVerifier<TCost> byExchanges, SolveContext context) : IVerifier<TCost>
    where TCost : struct, INumber<TCost>
{
    public Verification CheckMinimum(TCost cost, Allocation amounts)
    {
        var claims = new ClaimedFront<TCost>(matroid, Objective.None, context);
        var test = new SpanTest<TCost>(matroid, Objective.None, context);
        return claims.Add(cost, 0, amounts) is null && test.IsMinimum(claims, 0, test.AllEnds)
            ? new Verification(null, [])
            : byExchanges.CheckMinimum(cost, amounts);
    }

    public Verification CheckFront(
        IEnumerable<(TCost Cost, long Count, Allocation Amounts)> points, Objective counted) =>
        new(FindFault(points, counted), []);

    private string? FindFault(IEnumerable<(TCost Cost, long Count, Allocation Amounts)> points, Objective counted)
    {
        var claims = new ClaimedFront<TCost>(matroid, counted, context);
        var test = new SpanTest<TCost>(matroid, counted, context);
        string? falseClaim = null;
        foreach (var point in points)
        {
            context.Checkpoint();
            var isFirst = claims.Count == 0;
            falseClaim = claims.Add(point.Cost, point.Count, point.Amounts);
            if (isFirst && (falseClaim is not null || !test.IsMinimum(claims, 0, test.AllEnds)))
                return byExchanges.CheckFront([point], counted).Failure ?? "Point 0 is not the cheapest of all.";
            if (falseClaim is not null)
                break;
        }

        if (claims.Count == 0)
            return FrontFaults.Empty;

        // The points before a false claim may hold an earlier fault.
        if (FirstWrongPoint(claims, test, 0, claims.Count - 1, test.AllEnds) is { } wrong)
        {
            var fault = matroid.IsFeasible(claims.AmountsAt(wrong))
                ? "is not the cheapest solution of its count"
                : "is not feasible";
            return $"Point {Text.Number(wrong)} {fault}.";
        }

        // Prices never fall, so if the first point is on the front, no later one is dominated.
        if (claims.Count > 1 && context.Sign(claims.PriceAt(1)) <= 0)
            return "Point 0 is dominated: a lower count costs no more.";
        if (falseClaim is not null)
            return $"Point {Text.Number(claims.Count)} {falseClaim}.";
        return test.LeastCount() < claims.LastCount ? FrontFaults.EndsEarly(claims.LastCount) : null;
    }

    /// <summary>The first wrong point after one that is proved right, up to a last one.</summary>
    private static int? FirstWrongPoint(
        ClaimedFront<TCost> claims, SpanTest<TCost> test, int proved, int last, int[] open)
    {
        if (proved == last)
            return null;

        // The toll comes from the point before, so a failure is this point's own only if that one is right.
        var isProved = test.IsMinimum(claims, last, open);
        if (last == proved + 1)
            return isProved ? null : last;

        var fixedCount = test.FixedCount;
        if (isProved)
        {
            var changes = open.ToLookup(end => claims.Changes(end, proved, last));
            test.Fix(changes[false].Where(end => claims.Holds(end, last)));
            open = [.. changes[true]];
        }

        var middle = proved + ((last - proved) / 2);
        var wrong = FirstWrongPoint(claims, test, proved, middle, open)
            ?? FirstWrongPoint(claims, test, middle, last, open);
        test.ReleaseDownTo(fixedCount);
        return wrong;
    }
}
