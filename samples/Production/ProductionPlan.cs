using MConvex;

// Each unit of overtime costs the surcharge on top of its own cost.
public sealed record Month(string Name, long Capacity, decimal Surcharge);

// What is made of one product in one month. Due is its orders of this month and of all before it.
public sealed record Batch(string Product, Month Month, long Due, decimal UnitCost)
{
    public string Name => $"{Product} {Month.Name}".Trim();
}

/// <summary>The batches of each product are in the order of the months.</summary>
[NetworkConvex]
public partial class ProductionPlan(IReadOnlyList<Batch> batches, long warehouse)
{
    [Elements] public IReadOnlyList<Batch> Batches { get; } = batches;
    [Total] public long Orders => Batches.GroupBy(Product).Sum(product => product.Last().Due);

    [Cost(nameof(Batches))] static decimal Making(Batch batch, long units) => batch.UnitCost * units;

    // The products share each month's capacity. Overtime starts at 80% of it.
    [GroupBy(nameof(Batches))] static Month Months(Batch batch) => batch.Month;
    [Bounds(nameof(Months))] static Bounds Line(Month month) => Bounds.AtMost(month.Capacity);

    [Cost(nameof(Months))]
    static decimal Overtime(Month month, long units) => month.Surcharge * Math.Max(0, units - month.Capacity * 4 / 5);

    // What has been made of a product so far must cover its orders, and the rest must fit in its warehouse.
    [GroupBy(nameof(Batches))] static string Product(Batch batch) => batch.Product;

    [RunningTotal(nameof(Batches), Per = nameof(Product))]
    Bounds Made(Batch batch) => new(batch.Due, batch.Due + warehouse);

    [Cost(nameof(Made))] static decimal Storage(Batch batch, long made) => 0.40m * (made - batch.Due);
}
