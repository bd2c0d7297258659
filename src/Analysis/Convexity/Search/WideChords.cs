using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Search;

/// <summary>
/// Compares costs 2, 4, 8 and more amounts apart. A gentle downward curve hides in the rounding of neighbours, but its
/// depth grows with the square of the width.
/// </summary>
internal sealed class WideChords
{
    // For each width, the last two costs at a multiple of it from the start.
    private readonly (Value Before, Value Last)[] recent = new (Value, Value)[64];
    private long count;

    /// <summary>Takes the cost of the next amount, and gives a chord that ends there and lies below the cost.</summary>
    public WideFall? Add(long amount, in Value cost)
    {
        var position = count++;
        for (var level = 1; level < 62 && position % (1L << level) == 0; level++)
        {
            var (before, last) = recent[level];
            recent[level] = (last, cost);
            if (before.IsFinite && Value.Falls(before, last, cost))
                return new(amount - (1L << level), 1L << level, last.Minus(before), cost.Minus(last));
        }

        return null;
    }
}
