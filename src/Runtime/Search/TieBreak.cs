using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Search;

/// <summary>
/// The one rule among equally cheap solutions: the least counts, then the least total, then as much as possible for
/// the first element, then for the second, and so on. So units go to the last category first, and within one to the
/// lowest position, where <see cref="Transition.Outside"/> comes before every element.
/// </summary>
internal static class TieBreak
{
    /// <summary>The ends of transitions, from the one that gets units first to the one that gets them last.</summary>
    public static int[] Order(int elementCount, Objective objective) =>
        [.. Enumerable.Range(Transition.Outside, elementCount + 1).OrderByDescending(objective.CategoryOf)];

    /// <summary>
    /// How many changes that each pass for rounding noise may add up. Every element may need a few, but a long run of
    /// them is a real change that came in small steps.
    /// </summary>
    public static long NoiseAllowance(int elementCount) => (2L * elementCount) + 16;

    /// <summary>
    /// Whether a solution that was reached from a minimum by free moves is one too. Slopes that differ by rounding can
    /// add up to a real cost over a long stretch.
    /// </summary>
    public static bool IsTie<TCost>(TermEvaluator<TCost> terms, long[] minimum, long[] other)
        where TCost : struct, INumber<TCost>
    {
        if (Costs<TCost>.IsExact)
            return true;
        var change = terms.Change(minimum, other);
        var moved = minimum.Zip(other).Count(amounts => amounts.First != amounts.Second);
        return terms.Context.Sign(change with { Scale = change.Scale * NoiseAllowance(moved) }) <= 0;
    }
}
