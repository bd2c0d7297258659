using MConvex;

// begin-snippet: production-model
// Due is the orders of this month and of all before it.
public sealed record Month(string Name, long Due, long Capacity, decimal UnitCost);

[LaminarConvex]
public partial class ProductionPlan(IReadOnlyList<Month> months, long warehouse)
{
    [Elements] public IReadOnlyList<Month> Months { get; } = months;
    [Total] public long Orders => Months[^1].Due;

    [Bounds(nameof(Months))] static Bounds Line(Month month) => Bounds.AtMost(month.Capacity);

    // Overtime, beyond 80% of capacity, costs half as much again.
    [Cost(nameof(Months))]
    static decimal Making(Month month, long units) =>
        month.UnitCost * units + 0.5m * month.UnitCost * Math.Max(0, units - month.Capacity * 4 / 5);

    // What has been made so far must cover the orders, and the rest must fit in the warehouse.
    [RunningTotal(nameof(Months))] Bounds Made(Month month) => new(month.Due, month.Due + warehouse);
    [Cost(nameof(Made))] static decimal Storage(Month month, long made) => 0.40m * (made - month.Due);
}
// end-snippet
