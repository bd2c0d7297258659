namespace MConvex.Benchmarks.Laminar;

public sealed record Store(long Demand, long Shortage, long Surplus, long Capacity);

[SeparableConvex]
public partial class Stores(Store[] stores, long stock)
{
    [Elements] public Store[] All { get; } = stores;
    [Total] public long Stock { get; } = stock;

    [Bounds(nameof(All))] static Bounds Room(Store store) => Bounds.AtMost(store.Capacity);
    [Cost(nameof(All))]
    static long Miss(Store store, long stock) =>
        Math.Max(store.Shortage * (store.Demand - stock), store.Surplus * (stock - store.Demand));
}

/// <summary>How the time of a minimum grows with the ranges, on piecewise-linear costs.</summary>
public class WideRangeBenchmarks
{
    private Stores model = new([], 0);

    [Params(1000, 1_000_000_000_000)]
    public long Range { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        Store[] stores =
        [
            .. Enumerable.Range(0, 10_000).Select(_ =>
                new Store((long)(random.NextDouble() * Range), random.Next(1, 500), random.Next(1, 500), Range)),
        ];
        model = new Stores(stores, stores.Length * Range / 3);
        Agreement.Require([model.Verify(Minimize()).Failure], [null]);
    }

    [Benchmark]
    public Minimum<long, Stores.Solution> Minimize() => model.Minimize();
}
