using System.Globalization;
using System.Numerics;

namespace MConvex.Reports;

/// <summary>Either kind of front, with any type of cost, as the writers read it.</summary>
internal abstract class FrontView
{
    public required int PointCount { get; init; }

    public required IReadOnlyList<string> CountNames { get; init; }

    public required Allocation FirstAmounts { get; init; }

    /// <summary>The position of the knee on a Pareto front; null on a lexicographic one.</summary>
    public int? Knee { get; init; }

    /// <summary>The ranks of a lexicographic front; null on a Pareto front.</summary>
    public IReadOnlyList<int>? Ranks { get; init; }

    public abstract double FirstCost { get; }

    public abstract string CostType { get; }

    /// <summary>Every digit of a point's cost, the same in every culture.</summary>
    public abstract string CostText(int index);

    public abstract string PriceText(int index);

    /// <summary>Subtracted before it is rounded, so that a small rise survives beside a large cost.</summary>
    public abstract double CostAboveFirst(int index);

    public abstract IReadOnlyList<long> Counts(int index);

    public abstract IReadOnlyList<ElementShift> Shifts(int index);
}

internal sealed class FrontView<TCost>(
    Func<int, (TCost Cost, Change<TCost> Change)> pointAt, Func<int, IReadOnlyList<long>> countsAt) : FrontView
    where TCost : struct, INumber<TCost>
{
    private readonly TCost first = pointAt(0).Cost;

    public override double FirstCost => double.CreateTruncating(first);

    public override string CostType => first switch { long => "long", decimal => "decimal", _ => "double" };

    public override string CostText(int index) => pointAt(index).Cost.ToString(null, CultureInfo.InvariantCulture);

    public override string PriceText(int index) =>
        pointAt(index).Change.Price.ToString(null, CultureInfo.InvariantCulture);

    public override double CostAboveFirst(int index)
    {
        // Across zero nothing cancels, and the exact difference could overflow.
        var cost = pointAt(index).Cost;
        return TCost.IsNegative(first) == TCost.IsNegative(cost)
            ? double.CreateTruncating(cost - first)
            : double.CreateTruncating(cost) - FirstCost;
    }

    public override IReadOnlyList<long> Counts(int index) => countsAt(index);

    public override IReadOnlyList<ElementShift> Shifts(int index) => pointAt(index).Change.Shifts;
}
