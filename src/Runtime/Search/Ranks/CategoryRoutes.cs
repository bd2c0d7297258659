using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Search;

/// <summary>
/// Transitions that lead from category to category, and so keep the counts of all but the first and the last.
/// </summary>
internal sealed record Route(int[] Categories, Transition[] Transitions);

/// <summary>
/// Finds routes by Bellman and Ford's method. Unlike <see cref="CategoryGraph{TCost}"/> it expects cycles that gain,
/// and finds one with the fewest transitions, since only such a one is sure to gain as a whole.
/// </summary>
internal sealed class CategoryRoutes<TCost>(Cursor<TCost> cursor)
    where TCost : struct, INumber<TCost>
{
    private readonly int count = cursor.Objective.RankCount + 1;
    private readonly (Transition Transition, CostChange<TCost> Price)?[,] arcs =
        new (Transition, CostChange<TCost>)?[cursor.Objective.RankCount + 1, cursor.Objective.RankCount + 1];

    // By start and end: the cheapest route so far.
    private readonly Leg?[,] best = new Leg?[cursor.Objective.RankCount + 1, cursor.Objective.RankCount + 1];
    private readonly Queue<Leg> pending = new();

    /// <summary>
    /// The cheapest transition between two categories. A long stride whose cost does not fit has overshot.
    /// </summary>
    public (Transition Transition, CostChange<TCost> Price)? FindArc(int from, int to, bool isLongStride)
    {
        try
        {
            return cursor.TryFindCheapest(from, to, out var transition) ? (transition, cursor.Price(transition)) : null;
        }
        catch (OverflowException) when (isLongStride)
        {
            return null;
        }
    }

    public void ReadArcs(bool isLongStride)
    {
        for (var from = 0; from < count; from++)
        {
            for (var to = 0; to < count; to++)
                arcs[from, to] = FindArc(from, to, isLongStride);
        }
    }

    /// <summary>
    /// A route that keeps the first counts and gains, or else lowers a later count for nothing if asked to.
    /// </summary>
    public Route? FindImprovement(int heldCount, bool wantsTie)
    {
        Restart(firstStart: wantsTie ? heldCount : 0, lastStart: count - 1);
        while (pending.TryDequeue(out var leg))
        {
            var keepsCounts = leg.Start == leg.End || Math.Min(leg.Start, leg.End) >= heldCount;
            var sign = cursor.Context.Sign(leg.Price);
            if (keepsCounts && (wantsTie ? sign <= 0 && leg.Start < leg.End : sign < 0))
                return RouteOf(leg);
            Extend(leg, heldCount);
        }

        return null;
    }

    /// <summary>The cheapest route that lowers the count of a rank and keeps those before it.</summary>
    public Route? FindLowering(int rank)
    {
        Restart(rank, rank);
        Leg? cheapest = null;
        while (pending.TryDequeue(out var leg))
        {
            if (leg.End > rank && (cheapest is null || cursor.Context.Sign(leg.Price - cheapest.Price) < 0))
                cheapest = leg;
            Extend(leg, heldCount: rank);
        }

        return cheapest is null ? null : RouteOf(cheapest);
    }

    private static Route RouteOf(Leg last)
    {
        var categories = new int[last.Length + 1];
        var transitions = new Transition[last.Length];
        categories[0] = last.Start;
        for (var leg = last; leg.Before is not null; leg = leg.Before)
        {
            categories[leg.Length] = leg.End;
            transitions[leg.Length - 1] = leg.Transition;
        }

        return new Route(categories, transitions);
    }

    private void Restart(int firstStart, int lastStart)
    {
        Array.Clear(best);
        pending.Clear();
        for (var start = firstStart; start <= lastStart; start++)
            Extend(new Leg(start, start, 0, default, default, null), heldCount: count);
    }

    /// <summary>
    /// Routes wait in the order of their length. One goes on only through a held category that is new to it.
    /// </summary>
    private void Extend(Leg leg, int heldCount)
    {
        if (leg.End >= heldCount || leg.Before?.Visits(leg.End) == true)
            return;
        for (var end = count - 1; end >= 0; end--)
        {
            if (arcs[leg.End, end] is not var (transition, arcPrice))
                continue;
            var price = Costs<TCost>.Add(leg.Price, arcPrice);
            if (best[leg.Start, end] is { } known
                && cursor.Context.Sign(Costs<TCost>.Add(price, Reverse(known.Price))) >= 0)
                continue;
            var longer = new Leg(leg.Start, end, leg.Length + 1, price, transition, leg);
            best[leg.Start, end] = longer;
            pending.Enqueue(longer);
        }

        static CostChange<TCost> Reverse(CostChange<TCost> change) => change with { Amount = -change.Amount };
    }

    /// <summary>The last transition of a route, with the totals of all of it.</summary>
    private sealed record Leg(
        int Start, int End, int Length, CostChange<TCost> Price, Transition Transition, Leg? Before)
    {
        public bool Visits(int category) => End == category || Before?.Visits(category) == true;
    }
}
