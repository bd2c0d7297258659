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
        if (mayBeNear && !CanGain(point, model, step: 1))
            return;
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
        if (Amounts.LongSteps(widest).Any(step => CanGain(point, model, step)))
            Minimize(point, model, mayBeNear: false);
    }

    /// <summary>
    /// Whether some move of this size gains. One pass up the tree tells, for far less than a cursor costs.
    /// </summary>
    private static bool CanGain<TCost>(long[] point, PreparedTree<TCost> model, long step)
        where TCost : struct, INumber<TCost>
    {
        var tree = model.Tree;
        var marginals = new Marginals<TCost>(point, model.Terms, model.Domain.Searched);
        marginals.UseSteps(step, cautious: true);

        // Each group's cheapest paths to take from an element and to give to one. Those of the outside are free.
        var below = new (TCost Take, TCost Give)[tree.GroupCount + 1];
        Array.Fill(below, (Costs<TCost>.Blocked, Costs<TCost>.Blocked), 0, tree.GroupCount);
        for (var node = 0; node < tree.NodeCount; node++)
        {
            marginals.Read(node);
            var (down, up) = marginals.Keys(node);
            var (take, give) = node < tree.ElementCount ? default : below[node - tree.ElementCount];
            ref var parent = ref below[tree.Parent[node] - tree.ElementCount];
            parent.Take = TCost.Min(parent.Take, Costs<TCost>.Add(take, down));
            parent.Give = TCost.Min(parent.Give, Costs<TCost>.Add(give, up));
            if (Costs<TCost>.Add(parent.Take, parent.Give) < TCost.Zero)
                return true;
        }

        return false;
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
