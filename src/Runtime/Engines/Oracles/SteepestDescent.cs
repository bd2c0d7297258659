using System.Numerics;

namespace MConvex.Runtime.Engines.Oracles;

/// <summary>
/// Makes the cheapest transition until none has a negative cost. By the minimiser cut theorem some minimum has no more
/// of what has left and no less of what has entered, so no move is undone: the steps are at most the sum of the
/// ranges, whatever the oracle says. A step costs n² evaluations.
/// </summary>
internal static class SteepestDescent
{
    public static void Minimize<TOracle, TCost>(OracleCursor<TOracle, TCost> cursor)
        where TOracle : IOracle<TCost>
        where TCost : struct, INumber<TCost>
    {
        while (Steepest(cursor) is { } transition)
        {
            cursor.Move(transition);
            if (transition.Leaving != Transition.Outside)
                cursor.Max[transition.Leaving] = cursor.Point[transition.Leaving];
            if (transition.Entering != Transition.Outside)
                cursor.Min[transition.Entering] = cursor.Point[transition.Entering];
        }

        cursor.ResetBox();
    }

    private static Transition? Steepest<TOracle, TCost>(OracleCursor<TOracle, TCost> cursor)
        where TOracle : IOracle<TCost>
        where TCost : struct, INumber<TCost>
    {
        Transition? steepest = null;
        var least = TCost.Zero;
        for (var leaving = Transition.Outside; leaving < cursor.ElementCount; leaving++)
        {
            for (var entering = Transition.Outside; entering < cursor.ElementCount; entering++)
            {
                var transition = new Transition(leaving, entering);
                if (cursor.TryPrice(transition) is { } price && price.Amount < least && cursor.Context.Sign(price) < 0)
                {
                    least = price.Amount;
                    steepest = transition;
                }
            }
        }

        return steepest;
    }
}
