namespace MConvex.Benchmarks.Splitting;

/// <summary>How the time of a split depends on its total. Only the width of the integers should show.</summary>
public class SplitBenchmarks
{
    private long[] weights = [];

    [Params(SplitMethod.LargestRemainder, SplitMethod.HuntingtonHill)]
    public SplitMethod Rounding { get; set; }

    [Params(100_000, long.MaxValue)]
    public long Total { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        weights = [.. Enumerable.Range(0, 10_000).Select(_ => random.NextInt64(1, 1_000_000))];
        Agreement.Require([Proportionally().Sum()], [Total]);
    }

    [Benchmark]
    public SplitResult Proportionally() => Split.Proportionally(Total, weights, Rounding);
}
