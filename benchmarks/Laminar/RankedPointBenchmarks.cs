namespace MConvex.Benchmarks.Laminar;

/// <summary>
/// Single points of a lexicographic front with 3 ranks on 2,000 candidates, against its walk and its check.
/// </summary>
public class RankedPointBenchmarks
{
    private Problem<long> problem = null!;
    private LexicographicFront<long, Allocation> front = null!;
    private IReadOnlyList<long> middle = [];

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        var builder = new LaminarBuilder<long>();
        var candidates = Enumerable.Range(0, 2_000).Select(_ => random.NextInt64(1, 100_000)).Select(price =>
            builder.Element(
                "Candidate", new(0, 1), chosen => price * chosen, rank: random.GetItems<int?>([1, 2, 3, null], 1)[0]));
        foreach (var team in candidates.ToArray().Chunk(10))
            builder.Group("Team", team, Bounds.AtMost(6), chosen => 2_000 * chosen * chosen);
        builder.Total(Bounds.Exactly(700));
        problem = builder.Build();

        front = Front();
        middle = front[front.Count / 2].Counts;
        Agreement.Require([AtMost(), FarEnd()], [front[front.Count / 2].Cost, front[^1].Cost]);
        Agreement.Require([Verify()], [true]);
        Console.WriteLine($"// The front has {front.Count} points.");
    }

    [Benchmark(Baseline = true)]
    public LexicographicFront<long, Allocation> Front() => problem.LexicographicFront();

    [Benchmark]
    public long AtMost() => problem.CheapestWithCountsAtMost(middle).Cost;

    [Benchmark]
    public long FarEnd() => problem.CheapestWithLeastCounts().Cost;

    [Benchmark]
    public bool Verify() => problem.Verify(front).Passed;
}
