using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Oracles;

/// <summary>
/// Minimises by steps that halve. Invariant: some minimum lies above a floor on each amount. If the best place for a
/// step from an element is v (perhaps the element itself), then by the minimiser cut theorem with scaling some minimum
/// gives v at least its new amount less n(step − 1), and that becomes its floor. A phase ends when every amount is that
/// near its floor, so the phase of unit steps ends on a minimum. In all, O(n³ log range) evaluations.
/// </summary>
/// <remarks>
/// On a 0/1 domain there is only the unit phase, which is the greedy method: O(rn) evaluations at rank r.
/// </remarks>
internal sealed class DomainScaling<TOracle, TCost>
    where TOracle : IOracle<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly OracleCursor<TOracle, TCost> cursor;
    private readonly Objective priority;
    private readonly CountPenalty<TCost> penalty;

    // How far the total may still rise. It stands in for the floor of the outside, whose amount is minus the total.
    private Int128 totalHeadroom;

    private DomainScaling(OracleCursor<TOracle, TCost> cursor, Objective priority, CountPenalty<TCost> penalty)
    {
        this.cursor = cursor;
        this.priority = priority;
        this.penalty = penalty;
        for (var element = 0; element < cursor.ElementCount; element++)
            totalHeadroom += cursor.Max[element] - cursor.Point[element];
    }

    /// <summary>
    /// Moves the cursor to the cheapest of the solutions with the least counts of <paramref name="priority"/>.
    /// </summary>
    /// <remarks>A penalty is charged on the count of the cursor's own objective.</remarks>
    public static void Minimize(
        OracleCursor<TOracle, TCost> cursor, Objective priority, CountPenalty<TCost> penalty = default)
    {
        var scaling = new DomainScaling<TOracle, TCost>(cursor, priority, penalty);
        var widest = cursor.Max.Zip(cursor.Min, (max, min) => max - min).DefaultIfEmpty().Max();
        for (var step = Amounts.StepWithin(widest / (cursor.ElementCount + 1)); step > 0; step /= 2)
            scaling.RunPhase(step);
        cursor.ResetBox();
    }

    private void RunPhase(long step)
    {
        var reach = (Int128)cursor.ElementCount * (step - 1);
        for (var leaving = Transition.Outside; leaving < cursor.ElementCount; leaving++)
        {
            while (HeightAboveFloor(leaving) > reach)
            {
                var entering = BestPlace(leaving, step);
                if (entering != leaving)
                {
                    cursor.Move(new Transition(leaving, entering), step);
                    if (entering == Transition.Outside)
                        totalHeadroom += step;
                    else if (leaving == Transition.Outside)
                        totalHeadroom -= step;
                }

                RaiseFloor(entering, reach);
            }
        }
    }

    private int BestPlace(int leaving, long step)
    {
        var best = leaving;
        CostChange<TCost> least = default;
        if (HeightAboveFloor(leaving) < step)
            return best;
        for (var entering = Transition.Outside; entering < cursor.ElementCount; entering++)
        {
            // A later category of the priority wins at any price, and an earlier one at none.
            var priorityRise = priority.CategoryOf(best) - priority.CategoryOf(entering);
            if (priorityRise > 0)
                continue;
            var transition = new Transition(leaving, entering);
            var found = priorityRise == 0
                ? cursor.TryPriceLongStep(transition, step)
                : cursor.TryPrice(transition, step);
            if (found is not { } price)
                continue;
            var countRise = step * Math.Sign(cursor.Objective.RiseOf(new Transition(best, entering)));
            if (priorityRise < 0 || cursor.Context.Sign(penalty.AddTo(price - least, countRise)) < 0)
            {
                best = entering;
                least = price;
            }
        }

        return best;
    }

    private Int128 HeightAboveFloor(int end) =>
        end == Transition.Outside ? totalHeadroom : cursor.Point[end] - cursor.Min[end];

    private void RaiseFloor(int end, Int128 reach)
    {
        if (end == Transition.Outside)
            totalHeadroom = Int128.Min(totalHeadroom, reach);
        else if (HeightAboveFloor(end) > reach)
            cursor.Min[end] = cursor.Point[end] - (long)reach;
    }
}
