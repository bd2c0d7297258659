using System.Numerics;
using MConvex.Laminar.Structure;
using MConvex.Laminar.Terms;
using MConvex.Laminar.Walking;
using MConvex.Solvers;

namespace MConvex.Laminar.Minimizing;

/// <summary>
/// Minimises any laminar cost by steepest descent with steps that halve. A laminar cost stays laminar convex at every
/// step size, and the minimum for one size lies near that for the next, so each phase makes about n moves.
/// </summary>
internal static class TreeDescent
{
    /// <summary>Moves a solution to a minimum.</summary>
    /// <param name="point">The amount of every node.</param>
    /// <param name="terms">The costs.</param>
    /// <param name="domain">The ranges.</param>
    /// <param name="mayBeNear">Whether to try a limited number of single units before the phases.</param>
    public static void Minimize<TCost>(long[] point, TermEvaluator<TCost> terms, Domain domain, bool mayBeNear)
        where TCost : struct, INumber<TCost>
    {
        var cursor = new TreeCursor<TCost>(point, terms, domain, Objective.None);
        if (!mayBeNear || !Descend(cursor, step: 1, mostMoves: point.Length / 2))
            RunPhases(cursor, WidestRange(domain.Searched));
        terms.Tree.AddUp(point);
    }

    /// <summary>A gain that rounding hides in one unit shows in many, so this tries a few long steps.</summary>
    public static void TakeLongStepsThatGain<TCost>(long[] point, TermEvaluator<TCost> terms, Domain domain)
        where TCost : struct, INumber<TCost>
    {
        var widest = WidestRange(domain.Searched);
        TreeCursor<TCost>? cursor = null;
        foreach (var step in Amounts.LongSteps(widest))
        {
            cursor ??= new TreeCursor<TCost>(point, terms, domain, Objective.None);
            if (!Descend(cursor, step, mostMoves: 0))
            {
                RunPhases(cursor, widest);
                terms.Tree.AddUp(point);
                return;
            }
        }
    }

    private static long WidestRange(Ranges ranges) => Enumerable.Range(0, ranges.Tree.ElementCount)
        .Max(element => (long?)ranges.Max[element] - ranges.Min[element]) ?? 0;

    private static void RunPhases<TCost>(TreeCursor<TCost> cursor, long widest)
        where TCost : struct, INumber<TCost>
    {
        for (var step = Amounts.StepWithin(widest); step > 0; step /= 2)
            Descend(cursor, step, long.MaxValue);
    }

    /// <summary>Tells whether it got to where no move of this size gains.</summary>
    private static bool Descend<TCost>(TreeCursor<TCost> cursor, long step, long mostMoves)
        where TCost : struct, INumber<TCost>
    {
        cursor.Search(step);
        for (var moves = 0L;
            cursor.Cheapest(Objective.Free, Objective.Free) is var way && way.Cost < TCost.Zero;
            moves++)
        {
            if (moves == mostMoves)
                return false;
            cursor.Move(way.Transition);
        }

        return true;
    }
}
