namespace MConvex.Runtime.Model;

/// <summary>
/// Today's plan. The moves to a solution are the larger of the units that it adds and the units that it removes. With
/// the outside as one more element, which holds minus the total, those two are the same.
/// </summary>
internal sealed class Baseline(long[] amounts)
{
    public const string Heading = "Moves";

    public long[] Amounts { get; } = amounts;

    public long Total { get; } = amounts.Sum();

    public long MovesTo(ReadOnlySpan<long> point) =>
        Math.Max(UnitsMoved(point, direction: +1), UnitsMoved(point, direction: -1));

    /// <summary>The moves as a 0/1 count, for the solutions that lie between this plan and a given one.</summary>
    /// <param name="point">The amounts of the elements, and maybe more.</param>
    /// <param name="total">The sum of those of the elements.</param>
    public Objective LinearTowards(long[] point, long total)
    {
        // Where the total is lower, the units removed are the moves. Otherwise it is those added.
        var countsOutside = total < Total;
        var isAbove = new bool[Amounts.Length];
        var offset = countsOutside ? Total : 0;
        for (var element = 0; element < Amounts.Length; element++)
        {
            isAbove[element] = point[element] > Amounts[element];
            offset = checked(offset - (isAbove[element] ? Amounts[element] : 0));
        }

        return Objective.OfCount(isAbove, Heading, countsOutside, offset);
    }

    private long UnitsMoved(ReadOnlySpan<long> point, int direction)
    {
        var units = 0L;
        for (var element = 0; element < Amounts.Length; element++)
            units = checked(units + Math.Max(0, direction * (point[element] - Amounts[element])));
        return units;
    }
}
