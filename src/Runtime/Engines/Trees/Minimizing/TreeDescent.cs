using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Engines.Trees.Walking;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Minimizing;

/// <summary>
/// Minimises any laminar cost by steepest descent with steps that halve. A laminar cost stays laminar convex at every
/// step size, and the minimum for one size lies near that for the next, so each phase makes about n moves.
/// </summary>
internal static class TreeDescent
{
    /// <summary>Moves a solution to a minimum.</summary>
    /// <param name="point">The amount of every node.</param>
    /// <param name="model">The costs and the ranges.</param>
    /// <param name="mayBeNear">Whether to try a limited number of single units before the phases.</param>
    public static void Minimize<TCost>(long[] point, PreparedTree<TCost> model, bool mayBeNear)
        where TCost : struct, INumber<TCost>
    {
        var cursor = new TreeCursor<TCost>(point, model, Objective.None);
        if (!mayBeNear || !Descend(cursor, step: 1, mostMoves: point.Length / 2))
            RunPhases(cursor, model.Domain.Searched.WidestAmong(model.Tree.ElementCount));
        model.Tree.AddUp(point);
    }

    /// <summary>A gain that rounding hides in one unit shows in many, so this tries a few long steps.</summary>
    public static void TakeLongStepsThatGain<TCost>(long[] point, PreparedTree<TCost> model)
        where TCost : struct, INumber<TCost>
    {
        var widest = model.Domain.Searched.WidestAmong(model.Tree.ElementCount);
        TreeCursor<TCost>? cursor = null;
        foreach (var step in Amounts.LongSteps(widest))
        {
            cursor ??= new TreeCursor<TCost>(point, model, Objective.None);
            if (!Descend(cursor, step, mostMoves: 0))
            {
                RunPhases(cursor, widest);
                model.Tree.AddUp(point);
                return;
            }
        }
    }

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
        cursor.UseCautiousSteps(step);
        var free = cursor.Objective.Free;
        for (var moves = 0L; ; moves++)
        {
            var path = cursor.Cheapest(free, free);
            if (path.Cost >= TCost.Zero)
                return true;
            if (moves == mostMoves)
                return false;
            cursor.Move(path.Transition);
        }
    }
}
