namespace MConvex.Benchmarks.Matroids;

/// <summary>
/// The time for a point of a lexicographic front of spanning trees, with 3 ranks and a quarter of the edges free.
/// </summary>
public class RankedSpanningTreeBenchmarks
{
    private const int Points = 5_000;
    private const int PointsChecked = 20;

    [Params(1_000, 10_000)]
    public int Vertices { get; set; }

    private MatroidProblem<long, Edge> Problem => field ??= RandomGraph.SpanningTrees(
        RandomGraph.On(Vertices), edge => edge.Weight % 4 is < 3 and var rank ? (int)rank : null);

    [GlobalSetup]
    public void Setup()
    {
        // All that may be wrong with the start of a front is that it is not the whole.
        var check = Problem.Verify(Problem.StreamLexicographicFront().Take(PointsChecked));
        Agreement.Require([check.Failure?.Split(':')[0]], ["The front ends early"]);
        var last = Problem.StreamLexicographicFront().ElementAt(Points - 1);
        Agreement.Require([last.Cost], [Problem.CheapestWithCountsAtMost(last.Counts).Cost]);
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public long Point() => Problem.StreamLexicographicFront().ElementAt(Points - 1).Cost;
}
