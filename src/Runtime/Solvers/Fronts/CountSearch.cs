using System.Numerics;

namespace MConvex.Solvers.Fronts;

/// <summary>
/// Finds single answers against a 0/1 count. Invariant: the solution is the cheapest of its count. This class gets to
/// another count one unit at a time; its subclasses take longer strides.
/// </summary>
internal class CountSearch<TCost>(Cursor<TCost> cursor)
    where TCost : struct, INumber<TCost>
{
    public Cursor<TCost> Cursor { get; } = cursor;

    public long Count { get; protected set; } = cursor.Objective.CountsOf(cursor.Point)[0];

    /// <summary>Goes to the count, or as near to it as the bounds allow.</summary>
    public virtual void MoveTowards(long count)
    {
        CostChange<TCost>? lastPrice = null;
        while (Count != count && TryFindStep(count, out var transition))
        {
            var price = Cursor.Price(transition);
            if (price - lastPrice is { } rise && Cursor.Context.Refutes(rise))
                throw Layout.NotConvex($"{Cursor.Layout.Describe(transition)} costs less than the step before it");
            lastPrice = price;
            Move(transition, 1);
        }
    }

    /// <summary>From a point of the front within the budget, goes to the least count whose cost is within it.</summary>
    public virtual void SpendUpTo(TCost budget)
    {
        // Strides double until one overshoots, so that no probe is far beyond the answer; then they halve.
        var affordable = Count;
        var overshot = false;
        for (var stride = 1L; stride > 0; stride = overshot ? stride / 2 : stride * 2)
        {
            var target = long.CreateSaturating((Int128)affordable - stride);
            MoveTowards(target);
            if (!IsWithin(budget))
                overshot = true;
            else if ((affordable = Count) != target)
                return;
        }

        MoveTowards(affordable);
    }

    /// <summary>Whether the current cost is at most the budget, give or take the rounding at that size.</summary>
    /// <param name="budget">The most to spend.</param>
    /// <param name="roundings">How many times that rounding to allow.</param>
    public bool IsWithin(TCost budget, long roundings = 1)
    {
        try
        {
            var cost = Cursor.Probe();
            if (cost <= budget)
                return true;
            // An infinite budget has no rounding to allow for.
            if (!TCost.IsFinite(budget))
                return false;
            var excess = Costs<TCost>.Between(budget, cost);
            var scale = Costs<TCost>.Larger(excess.Scale, Cursor.SizeOfTerms());
            return Cursor.Context.Sign(excess with { Scale = scale * roundings }) <= 0;
        }
        catch (OverflowException)
        {
            // The cost has left its type, so it is beyond any budget. The caller evaluates its answer once more.
            return false;
        }
    }

    protected bool TryFindStep(long count, out Transition transition) => count < Count
        ? Cursor.TryFindCheapest(Objective.Counted, Objective.Free, out transition)
        : Cursor.TryFindCheapest(Objective.Free, Objective.Counted, out transition);

    protected void Move(Transition transition, long units)
    {
        Cursor.Move(transition);
        var direction = Cursor.Objective.TierOf(transition.Entering) - Cursor.Objective.TierOf(transition.Leaving);
        Count = checked(Count + (direction * units));
    }
}
