namespace MConvex.Benchmarks.Objectives;

public sealed record Supplier(long Price, bool IsCounted);

[SeparableConvex]
public partial class Suppliers(Supplier[] suppliers, long range)
{
    [Elements] public Supplier[] All { get; } = suppliers;
    [Total] public long Order => All.Length * range / 2;

    [Bounds(nameof(All))] Bounds Capacity => Bounds.AtMost(range);
    [Cost(nameof(All))] static long Bill(Supplier supplier, long units) => supplier.Price * units;
    [Counted(nameof(All))] static bool IsCounted(Supplier supplier) => supplier.IsCounted;
}

/// <summary>The corners of a front that is far too long to store: 1,000 elements with linear costs.</summary>
public class CornerBenchmarks
{
    private Suppliers model = new([], 0);

    [Params(1_000_000, 1_000_000_000)]
    public long Range { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        var suppliers = Enumerable.Range(0, 1000).Select(index => new Supplier(random.Next(1, 10_000), index % 2 == 0));
        model = new Suppliers([.. suppliers], Range);
        Agreement.Require([model.Verify(Corners()).Failure], [null]);
    }

    [Benchmark]
    public ParetoFront<long, Suppliers.Solution> Corners() => model.ParetoCorners();
}
