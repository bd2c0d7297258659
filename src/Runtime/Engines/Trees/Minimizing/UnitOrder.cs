using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Trees.Minimizing;

/// <summary>One unit of one element, from <c>Amount</c> to the next, with its marginal cost.</summary>
internal readonly record struct Unit<TCost>(int Element, long Amount, TCost Marginal);

/// <summary>
/// Puts the units of all elements in one order: by marginal cost, then as <see cref="TieBreak"/> says. With no terms
/// every unit is free, and the tie-break alone decides. Surcharges, by node, are added to each of its units.
/// </summary>
internal sealed class UnitOrder<TCost>(TermEvaluator<TCost>? terms, Objective objective, TCost[]? surcharges = null)
    where TCost : struct, INumber<TCost>
{
    private const int GuidedProbes = 3;

    // A wide range is always worth a guess, and a narrow one while most guesses turn out right.
    private const int WideRange = 64;
    private const int MostTrust = 32;
    private int trust = MostTrust;

    public TCost Marginal(int element, long amount)
    {
        if (terms is null || element == Transition.Outside)
            return TCost.Zero;
        var marginal = terms.Change(element, amount, amount + 1).Amount;
        return surcharges is null ? marginal : Costs<TCost>.Add(marginal, surcharges[element]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Precedes(int element, TCost marginal, in Unit<TCost> pivot) =>
        marginal < pivot.Marginal || (marginal == pivot.Marginal && PlaceInTies(element) < PlaceInTies(pivot.Element));

    /// <summary>Orders elements by category, the last first, and then by position.</summary>
    public long PlaceInTies(int element) => element - ((long)objective.CategoryOf(element) << 32);

    /// <summary>The amount at which an element has taken all its units that precede the pivot.</summary>
    /// <param name="element">Not the pivot's.</param>
    /// <param name="low">The least amount in question.</param>
    /// <param name="high">The greatest.</param>
    /// <param name="pivot">The unit to compare with.</param>
    /// <param name="taken">In: at most the first marginal. Out: that of the last unit taken, if there is one.</param>
    /// <param name="refused">In: at least the last marginal. Out: that of the first unit refused, if any.</param>
    public long Demand(int element, long low, long high, in Unit<TCost> pivot, ref TCost taken, ref TCost refused)
    {
        // Smooth costs have nearly straight marginals, so a guess and its neighbour often settle a wide range.
        var guess = high - low > (trust > 0 ? GuidedProbes : WideRange)
            ? Interpolate(low, high, taken, refused, pivot.Marginal)
            : (long?)null;
        var probes = 0;
        for (; low < high; probes++)
        {
            // Clamped to the shrinking range, the same guess becomes its own neighbour. After that, bisect.
            var amount = guess is { } near && probes < GuidedProbes
                ? Math.Clamp(near, low, high - 1)
                : low + ((high - low) >> 1);
            var marginal = Marginal(element, amount);
            if (Precedes(element, marginal, pivot))
            {
                low = amount + 1;
                taken = marginal;
            }
            else
            {
                high = amount;
                refused = marginal;
            }
        }

        if (guess is not null)
            trust = Math.Clamp(trust + (probes < GuidedProbes ? 1 : -1), 0, MostTrust);
        return low;
    }

    private static long Interpolate(long low, long high, TCost first, TCost last, TCost price)
    {
        var from = double.CreateTruncating(first);
        var share = (double.CreateTruncating(price) - from) / (double.CreateTruncating(last) - from);
        return low + long.CreateSaturating(Math.Clamp(share, 0, 1) * (high - low - 1));
    }
}
