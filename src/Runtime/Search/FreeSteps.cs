using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Search;

/// <summary>Takes a cursor from a minimum to one of least count, which the others do not dominate.</summary>
internal static class FreeSteps
{
    // The tolerance is about twenty roundings, so a sum within this share of it is surely nothing but rounding.
    private const double SurelyNoise = 1.0 / 16;

    /// <summary>
    /// Steps that each pass for noise can be a real cost that comes in small parts. Each element may bring the noise of
    /// its terms once; if the steps add up to more, or go on and on, they are undone.
    /// </summary>
    public static void Skip<TCost>(Cursor<TCost> cursor)
        where TCost : struct, INumber<TCost>
    {
        var context = cursor.Context;
        var doubtful = new Stack<Transition>();
        var moved = new HashSet<int>();
        var stepsLeft = Costs<TCost>.IsExact ? long.MaxValue : TieBreak.NoiseAllowance(cursor.GroundSet.ElementCount);
        CostChange<TCost> skipped = default;
        while (cursor.TryFindCheapest(Objective.Counted, cursor.Objective.Free, out var transition))
        {
            var price = cursor.Price(transition);
            if (context.Refutes(price))
                throw GroundSet.NotConvex(
                    $"{cursor.GroundSet.Describe(transition)} improves on what had to be the minimum");
            if (context.Sign(price) > 0)
                return;

            // Both ends must be added, so this may not short-circuit.
            var isNew = moved.Add(transition.Leaving) | moved.Add(transition.Entering);
            var scale = isNew ? skipped.Scale + price.Scale : Math.Max(skipped.Scale, price.Scale);
            skipped = (skipped + price) with { Scale = scale };
            if (context.Sign(skipped) > 0 || stepsLeft == 0)
            {
                while (doubtful.TryPop(out var made))
                    cursor.Move(new Transition(made.Entering, made.Leaving));
                return;
            }

            cursor.Move(transition);
            stepsLeft--;

            // While the sum is surely noise, the steps so far are kept for good.
            if (context.Sign(skipped with { Scale = scale * SurelyNoise }) > 0)
                doubtful.Push(transition);
            else
                doubtful.Clear();
        }
    }
}
