namespace MConvex.Samples.Tests.Docs.Recipes;

// begin-snippet: cookbook-soft-limit
public sealed record Supplier(string Country, long Capacity, long Price);

[LaminarConvex]
public partial class Sourcing(Supplier[] suppliers, int needed, int quota)
{
    [Elements] public Supplier[] Suppliers { get; } = suppliers;
    [Total] public int Needed { get; } = needed;
    [Bounds(nameof(Suppliers))] static Bounds Capacity(Supplier supplier) => Bounds.AtMost(supplier.Capacity);
    [GroupBy(nameof(Suppliers))] static string Country(Supplier supplier) => supplier.Country;

    // First go over the quotas by as little as possible, and then buy cheaply.
    [Cost(nameof(Country), Priority = 1)] long OverQuota(long units) => Math.Max(0, units - quota);
    [Cost(nameof(Suppliers))] static long Bill(Supplier supplier, long units) => supplier.Price * units;
}
// end-snippet

public sealed class SoftLimitTests
{
    [Fact]
    public void The_excess_is_the_least_and_then_the_bill()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 100; trial++)
        {
            var suppliers = "AABC".Select(land => new Supplier($"{land}", random.Next(2, 6), random.Next(9))).ToArray();
            var needed = random.Next(9);
            var quota = random.Next(4);
            var orders = new Enumeration<long>([.. suppliers.Select(supplier => (0L, supplier.Capacity))], order =>
                order.Sum() == needed ? suppliers.Select((supplier, at) => supplier.Price * order[at]).Sum() : null);
            var (excess, bill) = orders.Feasible.Min(order => (Excess(order.Point), order.Cost));
            Assert.Equal([excess, bill], new Sourcing(suppliers, needed, quota).Minimize().Costs);

            long Excess(long[] order) =>
                new[] { order[0] + order[1], order[2], order[3] }.Sum(x => Math.Max(0, x - quota));
        }
    }
}
