using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Search;

/// <summary>
/// Finds single answers against a 0/1 count. Invariant: the solution is the cheapest of its count. A subclass says how
/// to get to another count.
/// </summary>
internal abstract class CountSearch<TCost>(long[] point, long count, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    /// <summary>The current amounts, elements first. The search changes them in place.</summary>
    public long[] Point { get; } = point;

    public long Count { get; protected set; } = count;

    /// <summary>Goes to the count, or as near to it as the bounds allow.</summary>
    public abstract void MoveTowards(long count);

    /// <summary>The cost of the current solution as an answer, which must not touch an overflow limit.</summary>
    public abstract TCost Evaluate();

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
            {
                overshot = true;
                continue;
            }

            affordable = Count;

            // The bounds stopped the search short, so no count is lower.
            if (affordable != target)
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
            var cost = Probe();
            if (cost <= budget)
                return true;

            // An infinite budget has no rounding to allow for.
            if (!TCost.IsFinite(budget))
                return false;
            var excess = Costs<TCost>.Between(budget, cost);
            var scale = Costs<TCost>.Larger(excess.Scale, SizeOfTerms());
            return context.Sign(excess with { Scale = scale * roundings }) <= 0;
        }
        catch (OverflowException)
        {
            // The cost has left its type, so it is beyond any budget. The caller evaluates its answer once more.
            return false;
        }
    }

    /// <summary>The cost of a solution that is only being tried.</summary>
    protected abstract TCost Probe();

    /// <summary>The summed magnitudes of the last probed cost's terms, or 0 if unknown. Terms can cancel.</summary>
    protected abstract double SizeOfTerms();
}
