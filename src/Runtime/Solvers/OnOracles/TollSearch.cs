using System.Numerics;
using MConvex.Solvers.Fronts;

namespace MConvex.Solvers.OnOracles;

/// <summary>
/// Reaches a count without walking there. Every point of a front is supported: under a toll on the count, the minimum
/// takes each step that costs less than the toll and none that costs more. So a bisection on the toll, with one scaling
/// for each trial, ends on the stretch of equal prices that holds the count, and long moves finish along it.
/// </summary>
internal sealed class TollSearch<TOracle, TCost>(OracleCursor<TOracle, TCost> cursor) : CountSearch<TCost>(cursor)
    where TOracle : IOracle<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly OracleCursor<TOracle, TCost> cursor = cursor;

    public override void MoveTowards(long count)
    {
        if (Int128.Abs((Int128)count - Count) > 1 && TryFindStep(count, out var first))
        {
            var (low, high) = Bracket(count, cursor.Price(first).Amount);
            Slide(count, low);
            Slide(count, high);
        }

        base.MoveTowards(count);
    }

    /// <summary>
    /// Finds two neighbouring rewards for a step: one that does not lead past the count, and one that does.
    /// </summary>
    private (TCost Low, TCost High) Bracket(long count, TCost low)
    {
        TCost? high = null;
        var stride = low == TCost.Zero ? TCost.One : TCost.Abs(low);
        while (Count != count && TryFindStep(count, out _))
        {
            var rise = high is { } known ? Costs<TCost>.Between(low, known).Amount / TCost.CreateChecked(2) : stride;
            var trial = Costs<TCost>.Add(low, rise);
            if (trial <= low || trial >= high)
                break;
            stride = Costs<TCost>.Add(stride, stride);
            if (TryLeap(count, TollFor(count, trial)))
                low = trial;
            else
                high = trial;
        }

        return (low, high ?? low);
    }

    private Toll<TCost> TollFor(long count, TCost reward) => new(count < Count ? reward : -reward);

    /// <summary>Goes to a minimum under the toll, unless that is past the count or its cost leaves the type.</summary>
    private bool TryLeap(long count, Toll<TCost> toll)
    {
        var trial = cursor.Fork();
        try
        {
            DomainScaling<TOracle, TCost>.Minimize(trial, Objective.None, toll);
            var reached = trial.Objective.CountsOf(trial.Point)[0];
            if (reached < Math.Min(count, Count) || reached > Math.Max(count, Count) || !IsMinimum(trial, toll))
                return false;
            trial.Point.CopyTo(cursor.Point, 0);
            Count = reached;
            return true;
        }
        catch (OverflowException)
        {
            return false;
        }
    }

    // Scaling passes over long steps that overflow, and under a high toll one of those may have been the best.
    private static bool IsMinimum(OracleCursor<TOracle, TCost> trial, Toll<TCost> toll) =>
        Transitions(trial).All(transition => trial.TryPrice(transition) is not { } price
            || !trial.Context.Refutes(toll.AddTo(price, RiseOf(transition, trial))));

    /// <summary>
    /// Takes all the steps that cost no more than the reward. They form an M♮-convex set, so one pass does it.
    /// </summary>
    private void Slide(long count, TCost reward)
    {
        var (toll, direction) = (TollFor(count, reward), count < Count ? -1 : +1);
        foreach (var transition in Transitions(cursor).Where(transition => RiseOf(transition, cursor) == direction))
        {
            var distance = long.CreateSaturating(Int128.Abs((Int128)count - Count));
            var units = Amounts.Farthest(distance, tried => cursor.TryPrice(transition, tried) is { } price
                && cursor.Context.Sign(toll.AddTo(price, direction * tried)) <= 0);
            if (units > 0)
                cursor.Move(transition, units);
            Count += direction * units;
        }
    }

    private static int RiseOf(Transition transition, Cursor<TCost> at) =>
        at.Objective.TierOf(transition.Entering) - at.Objective.TierOf(transition.Leaving);

    private static IEnumerable<Transition> Transitions(OracleCursor<TOracle, TCost> at) =>
        from entering in Enumerable.Range(Transition.Outside, at.ElementCount + 1)
        from leaving in Enumerable.Range(Transition.Outside, at.ElementCount + 1)
        select new Transition(leaving, entering);
}
