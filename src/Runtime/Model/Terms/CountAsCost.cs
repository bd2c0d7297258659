using System.Numerics;

namespace MConvex.Runtime.Model.Terms;

/// <summary>A count, or the moves from a baseline, as a convex cost on the elements and the total.</summary>
internal sealed class CountAsCost<TCost> : IPartCosts<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly int elementCount;
    private readonly int? totalPart;
    private readonly Func<int, long, long> unitsAt;

    private CountAsCost(int elementCount, int? totalPart, Func<int, long, long> unitsAt)
    {
        this.elementCount = elementCount;
        this.totalPart = totalPart;
        this.unitsAt = unitsAt;
    }

    /// <summary>
    /// Convex costs that are nowhere above the count. There is one, which equals it, except for moves in a model with
    /// no total: there the units added and the units removed are each a bound.
    /// </summary>
    public static CountAsCost<TCost>[] LowerBoundsOf(DeclaredModel model, Objective counted) => counted.Baseline switch
    {
        null => [OfCount(model, counted)],
        var baseline when model.TotalPart is { } total => [OfMoves(baseline, total)],
        var baseline => [OfMovesOneWay(baseline, +1), OfMovesOneWay(baseline, -1)],
    };

    public bool HasCost(int part) => part < elementCount || part == totalPart;

    public CostChange<TCost> Change(int part, long from, long to) =>
        HasCost(part) ? new() { Amount = TCost.CreateChecked(unitsAt(part, to) - unitsAt(part, from)) } : default;

    public TCost Total(ReadOnlySpan<long> point, out double size)
    {
        // Whole units do not round.
        size = 0;
        return TCost.CreateChecked(CountAt(point));
    }

    public long CountAt(ReadOnlySpan<long> point)
    {
        var count = totalPart is { } total ? unitsAt(total, point[total]) : 0;
        for (var element = 0; element < elementCount; element++)
            count = checked(count + unitsAt(element, point[element]));
        return count;
    }

    private static CountAsCost<TCost> OfCount(DeclaredModel model, Objective counted) => new(
        model.ElementCount, null, (element, amount) => counted.CategoryOf(element) == Objective.Counted ? amount : 0);

    /// <summary>
    /// The units added, and those by which the total falls: together, the larger of added and removed.
    /// </summary>
    private static CountAsCost<TCost> OfMoves(Baseline baseline, int totalPart) => new(
        baseline.Amounts.Length,
        totalPart,
        (part, amount) => Math.Max(0, part == totalPart ? baseline.Total - amount : amount - baseline.Amounts[part]));

    /// <param name="baseline">Today's plan.</param>
    /// <param name="direction">+1 for the units added, −1 for those removed.</param>
    private static CountAsCost<TCost> OfMovesOneWay(Baseline baseline, int direction) => new(
        baseline.Amounts.Length,
        null,
        (element, amount) => Math.Max(0, direction * (amount - baseline.Amounts[element])));
}
