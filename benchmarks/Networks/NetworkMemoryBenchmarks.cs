namespace MConvex.Benchmarks.Networks;

/// <summary>
/// A million elements. The time and all that is allocated, which bounds the peak, are shown for one element.
/// </summary>
[WarmupCount(1)]
[IterationCount(2)]
public class NetworkMemoryBenchmarks
{
    private const int Elements = 1_000_000;

    private Transport transport = new([], [], []);

    [Params(true, false)]
    public bool IsDense { get; set; }

    [GlobalSetup]
    public void Setup() => transport = IsDense
        ? Transport.Assignment(1000)
        : Transport.Sparse(20_000, Elements, range: 100, isCurved: false);

    [Benchmark(OperationsPerInvoke = Elements)]
    public long Minimize() => new LinearShipping(transport).Minimize().Cost;
}
