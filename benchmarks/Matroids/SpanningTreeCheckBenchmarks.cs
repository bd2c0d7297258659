namespace MConvex.Benchmarks.Matroids;

/// <summary>The check of a front of spanning trees on 4,461 vertices, against its solve.</summary>
public class SpanningTreeCheckBenchmarks
{
    private readonly MatroidProblem<long, Edge> problem = RandomGraph.SpanningTrees(RandomGraph.On(4_461));
    private IEnumerable<ParetoPoint<long, Selection<Edge>>> front = [];

    [GlobalSetup]
    public void Setup()
    {
        front = Solve();
        Agreement.Require([Verify(), problem.Verify(front.SkipLast(1)).Passed], [true, false]);
    }

    [Benchmark(Baseline = true)]
    public ParetoFront<long, Selection<Edge>> Solve() => problem.ParetoFront();

    [Benchmark]
    public bool Verify() => problem.Verify(front).Passed;
}
