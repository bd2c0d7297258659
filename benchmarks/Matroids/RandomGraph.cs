namespace MConvex.Benchmarks.Matroids;

public readonly record struct Edge(int From, int To, long Weight, bool Counted);

internal static class RandomGraph
{
    public const int MostWeight = 1_000_000;

    /// <summary>A random tree, so that the graph is connected, and random edges up to five for each vertex.</summary>
    public static Edge[] On(int vertices)
    {
        var random = new Random(1);
        Edge[] edges =
        [
            .. Enumerable.Range(1, 5 * vertices).Select(made => new Edge(
                made < vertices ? made : random.Next(vertices),
                random.Next(Math.Min(made, vertices)),
                random.Next(1, MostWeight),
                random.Next(2) == 0)),
        ];
        random.Shuffle(edges);
        return edges;
    }

    public static MatroidProblem<long, Edge> SpanningTrees(Edge[] edges, Func<Edge, int?>? rank = null) =>
        Matroid.Graphic(edges, edge => edge.From, edge => edge.To)
            .SpanningTrees()
            .WithCost(edge => edge.Weight, edge => edge.Counted, rank);
}
