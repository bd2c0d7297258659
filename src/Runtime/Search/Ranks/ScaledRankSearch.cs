using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Search;

/// <summary>
/// Brings a count near a distant limit by strides that halve. Each phase takes the routes that gain while the counts so
/// far are held, then those that lower a later count for nothing, and then lowers the count. Long strides only make a
/// good start, so the answer does not rest on them: the last phase has single units, and ends on the invariant.
/// </summary>
/// <param name="cursor">A cursor on the minimum with the least counts.</param>
/// <param name="floors">The least amount of each element.</param>
/// <param name="useStride">Sets how many units the cursor's transitions take.</param>
internal sealed class ScaledRankSearch<TCost>(Cursor<TCost> cursor, long[] floors, Action<long> useStride)
    : RankSearch<TCost>(cursor)
    where TCost : struct, INumber<TCost>
{
    // A phase takes a few moves for each element.
    private const int MostUnitsWalkedPerElement = 8;

    private readonly CategoryRoutes<TCost> routes = new(cursor);
    private long stride;
    private CostChange<TCost> spent;

    protected override CostChange<TCost> Approach(int rank, long limit)
    {
        var elementCount = Cursor.GroundSet.ElementCount;
        var room = Enumerable.Range(0, elementCount)
            .Where(element => Cursor.Objective.CategoryOf(element) == rank)
            .Aggregate(Int128.Zero, (sum, element) => sum + Cursor.Point[element] - floors[element]);
        var distance = long.CreateSaturating(Int128.Min(room, (Int128)Counts[rank] - limit));
        if (distance <= MostUnitsWalkedPerElement * (long)elementCount)
            return default;

        spent = default;
        for (stride = Amounts.StepWithin(distance / elementCount); stride > 0; stride /= 2)
        {
            useStride(stride);
            routes.ReadArcs(stride > 1);
            Settle(heldCount: rank + 1);
            while (stride > 1 && (Int128)Counts[rank] - stride >= limit && IsCheaperThanCandidate(spent)
                && TryTake(routes.FindLowering(rank), mostSign: +1))
            {
            }
        }

        return spent;
    }

    private void Settle(int heldCount)
    {
        while (TryTake(routes.FindImprovement(heldCount, wantsTie: false), mostSign: -1))
        {
        }

        // Changes that each pass for rounding must not add up to a real one.
        var tiesLeft = Costs<TCost>.IsExact
            ? long.MaxValue
            : TieBreak.NoiseAllowance(Cursor.GroundSet.ElementCount) * Counts.Length;
        while (tiesLeft > 0 && TryTake(routes.FindImprovement(heldCount, wantsTie: true), mostSign: 0))
            tiesLeft--;
    }

    /// <summary>
    /// Takes a route, unless it turns out not to be feasible or its price has a higher sign than given.
    /// </summary>
    private bool TryTake(Route? route, int mostSign)
    {
        if (route is null || (stride > 1 ? TryStrides(route, mostSign) : TryUnits(route, mostSign)) is not { } price)
            return false;
        spent = Costs<TCost>.Add(spent, price);
        routes.ReadArcs(stride > 1);
        return true;
    }

    /// <summary>
    /// Long strides need not be feasible together, so each is found again once those before it are made.
    /// </summary>
    private CostChange<TCost>? TryStrides(Route route, int mostSign)
    {
        var made = new Stack<Transition>();
        CostChange<TCost> price = default;
        foreach (var (from, to) in route.Categories.Zip(route.Categories.Skip(1)))
        {
            if (routes.FindArc(from, to, isLongStride: true) is not { } arc)
                break;
            Stride(arc.Transition);
            made.Push(arc.Transition);
            price = Costs<TCost>.Add(price, arc.Price);
        }

        if (made.Count == route.Transitions.Length && Cursor.Context.Sign(price) <= mostSign)
            return price;
        while (made.TryPop(out var transition))
            Stride(new Transition(transition.Entering, transition.Leaving));
        return null;
    }

    private CostChange<TCost>? TryUnits(Route route, int mostSign)
    {
        Delta[] deltas = [.. route.Transitions.SelectMany(Delta.Of)];
        var price = Make(deltas);
        if (Cursor.Context.Sign(price) <= mostSign)
            return price;
        if (Costs<TCost>.IsExact)
            throw NotAdditive(route.Transitions);
        Make(Array.ConvertAll(deltas, delta => delta with { Units = -delta.Units }));
        return null;
    }

    private void Stride(Transition transition)
    {
        Cursor.Move(transition);
        Cursor.Objective.Tally(Counts, transition.Leaving, -stride);
        Cursor.Objective.Tally(Counts, transition.Entering, stride);
    }
}
