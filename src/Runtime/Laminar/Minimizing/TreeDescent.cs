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
    /// <summary>Moves <paramref name="point"/>, which holds the amount of every node, to a minimum.</summary>
    public static void Minimize<TCost>(long[] point, TermEvaluator<TCost> terms, Domain domain)
        where TCost : struct, INumber<TCost>
    {
        var widest = 0L;
        for (var element = 0; element < terms.Tree.ElementCount; element++)
            widest = Math.Max(widest, domain.Searched.Max[element] - domain.Searched.Min[element]);
        var cursor = new TreeCursor<TCost>(point, terms, domain, Objective.None);
        for (var step = Amounts.StepWithin(widest / 2); step > 0; step /= 2)
        {
            cursor.Search(step);
            while (cursor.Cheapest(Objective.Free, Objective.Free) is var way && way.Cost < TCost.Zero)
                cursor.Move(way.Transition);
        }

        terms.Tree.AddUp(point);
    }
}
