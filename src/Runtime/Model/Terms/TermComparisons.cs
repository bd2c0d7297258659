using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>What tells solutions that tie from those that do not, on any structure.</summary>
internal static class TermComparisons
{
    /// <summary>What one solution costs more than another. Terms that are the same in both add no rounding.</summary>
    public static CostChange<TCost> Change<TCost>(this TermEvaluator<TCost> terms, long[] from, long[] to)
        where TCost : struct, INumber<TCost>
    {
        CostChange<TCost> change = default;
        for (var part = 0; part < terms.Model.PartCount; part++)
        {
            if (from[part] != to[part])
                change = Costs<TCost>.Add(change, terms.Change(part, from[part], to[part]));
        }

        return change;
    }

    /// <summary>For how many units from an amount, up to the room, a part's marginal stays that of the first.</summary>
    public static long StraightStretch<TCost>(
        this TermEvaluator<TCost> terms, int part, long amount, int direction, long room)
        where TCost : struct, INumber<TCost> =>
        terms.HasCost(part)
            ? Amounts.Farthest(room, units => IsStraight(terms, part, amount, direction * units))
            : room;

    /// <summary>A convex cost is straight exactly when its two halves have one slope.</summary>
    private static bool IsStraight<TCost>(TermEvaluator<TCost> terms, int part, long start, long units)
        where TCost : struct, INumber<TCost>
    {
        var half = units / 2;
        if (half == 0)
            return true;
        var first = terms.Change(part, start, start + half);
        var second = terms.Change(part, start + units - half, start + units);
        return TCost.Abs(first.Amount) < Costs<TCost>.Huge
            && terms.Context.Sign(Costs<TCost>.Add(second, first with { Amount = -first.Amount })) == 0;
    }
}
