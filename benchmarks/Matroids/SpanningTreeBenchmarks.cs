namespace MConvex.Benchmarks.Matroids;

/// <summary>The whole front of the spanning trees of a random graph, against one run of Kruskal's method.</summary>
public class SpanningTreeBenchmarks
{
    private const int Vertices = 100_000;
    private const int EdgeCount = 500_000;
    private const int MostWeight = 1_000_000;

    private Edge[] edges = [];

    [GlobalSetup]
    public void Setup()
    {
        // The first edges are a random tree, so that the graph is connected.
        var random = new Random(1);
        edges =
        [
            .. Enumerable.Range(1, EdgeCount).Select(made => new Edge(
                made < Vertices ? made : random.Next(Vertices),
                random.Next(Math.Min(made, Vertices)),
                random.Next(1, MostWeight),
                random.Next(2) == 0)),
        ];
        random.Shuffle(edges);

        // With a toll on each counted edge, Kruskal's tree must cost what the best point of the front does.
        var front = Front();
        long[] tolls = [0, 1_000, 50_000, 200_000, MostWeight];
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

    private MatroidProblem<long, Edge> Trees() => Matroid.Graphic(edges, edge => edge.From, edge => edge.To)
        .SpanningTrees()
        .WithCost(edge => edge.Weight, edge => edge.Counted);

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

    public readonly record struct Edge(int From, int To, long Weight, bool Counted);
}
