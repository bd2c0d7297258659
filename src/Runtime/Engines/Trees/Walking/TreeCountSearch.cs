using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Search;
using static MConvex.Runtime.Model.Objective;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// Gets to a distant count by steps that halve. Invariant: at the current step size, the solution is a minimum of the
/// cost plus a price on the count, so it is the cheapest of its count. Each phase restores that by descent, at half the
/// price of the last move, and then walks; both take about n moves.
/// </summary>
internal sealed class TreeCountSearch<TCost>(TreeCursor<TCost> cursor, long leastCount)
    : CursorCountSearch<TCost>(cursor)
    where TCost : struct, INumber<TCost>
{
    // What lowering the count by one step is worth. It is null until a phase has moved.
    private TCost? price;

    // Roughly what is left of a budget. A double cannot overflow, and near 0 it still feels the smallest step.
    private double left;

    private int Free => Cursor.Objective.Free;

    public override void MoveTowards(long count)
    {
        Scale(Int128.Abs((Int128)count - Count), step =>
        {
            while (Int128.Abs((Int128)count - Count) >= step && TryStride(lowers: count < Count, step))
            {
            }
        });
        base.MoveTowards(count);
    }

    /// <summary>Gets near the budget by rough sums, and leaves the last units to the exact search.</summary>
    public override void SpendUpTo(TCost budget)
    {
        var first = Count;
        left = double.CreateTruncating(budget) - double.CreateTruncating(Cursor.Probe());
        Scale((Int128)first - leastCount, step =>
        {
            // Give back what the longer steps overspent, then spend what is left.
            while (left < 0 && (Int128)first - Count >= step && TryStride(lowers: false, step))
            {
            }

            while (double.CreateTruncating(cursor.Cheapest(Counted, Free).Cost) <= left
                && TryStride(lowers: true, step))
            {
            }
        });

        // The rough sums may have overshot, and the exact search must start within the budget.
        for (var stride = 1L; Count > first || (Count < first && !IsWithin(budget)); stride *= 2)
            MoveTowards((long)Int128.Min(first, (Int128)Count + stride));
        base.SpendUpTo(budget);
    }

    private void Scale(Int128 distance, Action<long> walk)
    {
        // A phase reads the whole tree, so a walk of about that many units is no slower.
        if (distance <= Cursor.Point.Length)
            return;
        price = null;
        for (var step = Amounts.StepWithin(long.CreateSaturating(distance / 2)); step > 0; step /= 2)
        {
            cursor.UseCautiousSteps(step);

            // Half a step is worth half as much.
            price /= TCost.One + TCost.One;
            if (price is { } worth)
                Descend(step, worth);
            walk(step);
        }
    }

    private void Descend(long step, TCost worth)
    {
        while (true)
        {
            var keeping = PricedPath<TCost>.Cheaper(cursor.Cheapest(Free, Free), cursor.Cheapest(Counted, Counted));
            var changing = PricedPath<TCost>.Cheaper(
                cursor.Cheapest(Counted, Free) + -worth, cursor.Cheapest(Free, Counted) + worth);
            var best = PricedPath<TCost>.Cheaper(keeping, changing);
            if (best.Cost >= TCost.Zero)
                return;
            Make(best.Transition, step);
        }
    }

    /// <summary>A stride whose cost does not fit is left to a smaller step.</summary>
    private bool TryStride(bool lowers, long step)
    {
        var path = lowers ? cursor.Cheapest(Counted, Free) : cursor.Cheapest(Free, Counted);
        if (Costs<TCost>.IsSaturated(path.Cost))
            return false;
        price = lowers ? path.Cost : -path.Cost;
        Make(path.Transition, step);
        return true;
    }

    private void Make(Transition transition, long step)
    {
        left -= double.CreateTruncating(cursor.Price(transition).Amount);
        Move(transition, step);
    }
}
