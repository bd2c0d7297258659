using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>Finds the stretch of a range on which a term has a value, given that there is only one.</summary>
internal static class ValidStretch
{
    /// <summary>A range of at most this many amounts is searched in full.</summary>
    public const int GridSize = 4096;

    /// <summary>
    /// The widest stretch that <paramref name="holds"/> accepts, or null if no amount that was tried is in it.
    /// </summary>
    /// <param name="min">The least amount.</param>
    /// <param name="max">The greatest amount.</param>
    /// <param name="holds">Whether the term has a value from one amount to another.</param>
    /// <param name="hint">An amount worth trying if the ends fail.</param>
    public static (long Min, long Max)? Find(long min, long max, Func<long, long, bool> holds, Func<long>? hint = null)
    {
        foreach (var amount in Candidates(min, max, hint))
        {
            if (!holds(amount, amount))
                continue;
            var low = holds(min, amount)
                ? min
                : amount - Amounts.Farthest(amount - min, units => holds(amount - units, amount));
            var high = holds(amount, max)
                ? max
                : amount + Amounts.Farthest(max - amount, units => holds(amount, amount + units));
            return (low, high);
        }

        return null;
    }

    private static IEnumerable<long> Candidates(long min, long max, Func<long>? hint)
    {
        // The likeliest amounts come first, then those near them at doubling distances, and last an even grid.
        var zero = Math.Clamp(0, min, max);
        yield return zero;
        yield return max;
        yield return min;
        if (hint is not null)
            yield return hint();
        for (var distance = 1L; distance > 0 && distance <= max - min; distance *= 2)
        {
            yield return Math.Min(zero + distance, max);
            yield return Math.Max(zero - distance, min);
            yield return min + distance;
            yield return max - distance;
        }

        var cells = Math.Min(max - min, GridSize);
        for (var cell = 1; cell < cells; cell++)
            yield return min + (long)((Int128)(max - min) * cell / cells);
    }
}
