using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Oracles;

/// <summary>
/// Reaches a count without walking there. Every point of a front is supported: under a penalty on the count, the
/// minimum takes each step that costs less than the penalty and none that costs more. So a bisection on the penalty,
/// with one scaling for each trial, ends on the stretch of equal prices that holds the count, and long moves finish
/// along it.
/// </summary>
internal sealed class PenaltySearch<TOracle, TCost>(OracleCursor<TOracle, TCost> cursor)
    : CursorCountSearch<TCost>(cursor)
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
            // Strides double until a reward leads past the count. Then the gap is halved.
            var rise = high is { } known ? Costs<TCost>.Between(low, known).Amount / TCost.CreateChecked(2) : stride;
            var trial = Costs<TCost>.Add(low, rise);

            // The cost type has no number between the two.
            if (trial <= low || trial >= high)
                break;
            stride = Costs<TCost>.Add(stride, stride);
            if (TryLeap(count, PenaltyFor(count, trial)))
                low = trial;
            else
                high = trial;
        }

        return (low, high ?? low);
    }

    private CountPenalty<TCost> PenaltyFor(long count, TCost reward) => new(count < Count ? reward : -reward);

    /// <summary>
    /// Goes to a minimum under the penalty, unless that is past the count or its cost leaves the type.
    /// </summary>
    private bool TryLeap(long count, CountPenalty<TCost> penalty)
    {
        var trial = cursor.Fork();
        try
        {
            DomainScaling<TOracle, TCost>.Minimize(trial, Objective.None, penalty);
            var reached = trial.Objective.CountsOf(trial.Point)[0];
            if (reached < Math.Min(count, Count) || reached > Math.Max(count, Count) || !IsMinimum(trial, penalty))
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

    // Scaling passes over long steps that overflow, and under a high penalty one of those may have been the best.
    private static bool IsMinimum(OracleCursor<TOracle, TCost> trial, CountPenalty<TCost> penalty) =>
        Transitions(trial).All(transition => trial.TryPrice(transition) is not { } price
            || !trial.Context.Refutes(penalty.AddTo(price, trial.Objective.RiseOf(transition))));

    /// <summary>
    /// Takes all the steps that cost no more than the reward. They form an M♮-convex set, so one pass does it.
    /// </summary>
    private void Slide(long count, TCost reward)
    {
        var penalty = PenaltyFor(count, reward);
        var direction = count < Count ? -1 : +1;
        foreach (var transition in Transitions(cursor).Where(move => cursor.Objective.RiseOf(move) == direction))
        {
            var distance = long.CreateSaturating(Int128.Abs((Int128)count - Count));
            var units = Amounts.Farthest(distance, tried => cursor.TryPrice(transition, tried) is { } price
                && cursor.Context.Sign(penalty.AddTo(price, direction * tried)) <= 0);
            if (units > 0)
                cursor.Move(transition, units);
            Count += direction * units;
        }
    }

    private static IEnumerable<Transition> Transitions(OracleCursor<TOracle, TCost> at) =>
        from entering in Enumerable.Range(Transition.Outside, at.ElementCount + 1)
        from leaving in Enumerable.Range(Transition.Outside, at.ElementCount + 1)
        select new Transition(leaving, entering);
}
