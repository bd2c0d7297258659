namespace MConvex.Benchmarks.Matroids;

/// <summary>The whole front of the spanning trees of a random graph, against one run of Kruskal's method.</summary>
public class SpanningTreeBenchmarks
{
    private const int Vertices = 100_000;

    private Edge[] edges = [];

    [GlobalSetup]
    public void Setup()
    {
        edges = RandomGraph.On(Vertices);

        // With a toll on each counted edge, Kruskal's tree must cost what the best point of the front does.
        var front = Front();
        long[] tolls = [0, 1_000, 50_000, 200_000, RandomGraph.MostWeight];
        Agreement.Require(
            tolls.Select(toll => front.Min(point => point.Cost + (toll * point.Count))), tolls.Select(CheapestTree));
        Agreement.Require([Minimum()], [Kruskal()]);
    }

    [Benchmark(Baseline = true)]
    public long Kruskal() => CheapestTree(toll: 0);

    [Benchmark]
    public long Minimum() => Trees().Minimize().Cost;

    [Benchmark]
    public ParetoFront<long, Selection<Edge>> Front() => Trees().ParetoFront();

    private MatroidProblem<long, Edge> Trees() => RandomGraph.SpanningTrees(edges);

    /// <summary>
    /// As one would write it for numbered vertices: a sort on plain keys, and union-find with path halving.
    /// </summary>
    private long CheapestTree(long toll)
    {
        var weights = Array.ConvertAll(edges, edge => edge.Weight + (edge.Counted ? toll : 0));
        var ends = Array.ConvertAll(edges, edge => (edge.From, edge.To));
        Array.Sort(weights, ends);

        int[] parents = [.. Enumerable.Range(0, Vertices)];
        var sizes = new int[Vertices];
        var total = 0L;
        for (int next = 0, taken = 0; taken < Vertices - 1; next++)
        {
            var smaller = Root(ends[next].From);
            var larger = Root(ends[next].To);
            if (smaller == larger)
                continue;
            if (sizes[smaller] > sizes[larger])
                (smaller, larger) = (larger, smaller);
            parents[smaller] = larger;
            sizes[larger] += sizes[smaller] + 1;
            total += weights[next];
            taken++;
        }

        return total;

        int Root(int vertex)
        {
            while (parents[vertex] != vertex)
            {
                parents[vertex] = parents[parents[vertex]];
                vertex = parents[vertex];
            }

            return vertex;
        }
    }
}
