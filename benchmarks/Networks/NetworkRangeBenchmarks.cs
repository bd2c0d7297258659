namespace MConvex.Benchmarks.Networks;

/// <summary>How the time of a minimum grows with the ranges, on quadratic costs over 9,000 lanes.</summary>
public class NetworkRangeBenchmarks
{
    private Transport transport = new([], [], []);

    [Params(0, 0.3)]
    public double SpareShare { get; set; }

    [Params(1000, 1_000_000_000)]
    public long Range { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        transport = Transport.Sparse(900, 9000, Range, isCurved: true, SpareShare);
        Agreement.Require([new WideShipping(transport).Verify(Minimize()).Failure], [null]);
    }

    [Benchmark]
    public Minimum<double, WideShipping.Solution> Minimize() => new WideShipping(transport).Minimize();
}
