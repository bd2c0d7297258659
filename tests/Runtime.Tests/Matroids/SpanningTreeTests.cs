using System.Text.Json;
using MConvex.Tests.Oracles;

namespace MConvex.Tests.Matroids;

public sealed class SpanningTreeTests
{
    [Theory]
    [InlineData(Algorithm.SwapSequence, Algorithm.ShortestPaths)]
    [InlineData(Algorithm.TargetedScan, Algorithm.Intersection)]
    public void Both_fronts_of_every_case_match(Algorithm pareto, Algorithm lexicographic)
    {
        var lines = File.ReadAllLines(Repository.Case("spanning-trees.jsonl"));
        Assert.Equal(20, lines.Length);
        foreach (var line in lines)
        {
            var graph = JsonSerializer.Deserialize<Case>(line, JsonSerializerOptions.Web)!;
            var problem = Trees(graph.Elements);
            Assert.Equal(
                graph.Front,
                problem.ParetoFront(new() { Algorithm = pareto }).Select(point => new[] { point.Cost, point.Count }));
            Assert.Equal(
                graph.LexicographicFront.GetRawText(),
                JsonSerializer.Serialize(problem.LexicographicFront(new() { Algorithm = lexicographic })
                    .Select(point => new object[] { point.Cost, point.Counts })));
        }
    }

    [Theory]
    [InlineData(10, 100)]
    [InlineData(10, 1_600)]
    [InlineData(60, 400)]
    public void Algorithm_2_takes_a_few_times_r_times_r_squared_plus_n_evaluations(int rank, int edgeCount)
    {
        var problem = Trees(Graph(rank + 1, edgeCount));
        var front = problem.ParetoFront(new() { Algorithm = Algorithm.TargetedScan });
        Assert.True(front.Count > rank / 4);
        Assert.InRange(front.Info.Evaluations, edgeCount, 4L * rank * ((rank * rank) + edgeCount));
    }

    [Fact]
    public void Swap_sequence_takes_n_plus_r_log_r_tests_and_its_front_verifies()
    {
        var problem = Trees(Graph(128, 1_000));
        var front = problem.ParetoFront();
        Assert.Equal((Algorithm.SwapSequence, Convexity.Proved), (front.Info.Algorithm, front.Info.Convexity));
        Assert.True(front.Count > 50);
        Assert.InRange(front.Info.Evaluations, 128, 1_000 + (3 * 128 * 7));
        Assert.Null(problem.Verify(front).Failure);
    }

    [Fact]
    public void Minimum_tests_each_edge_at_most_twice()
    {
        var minimum = Trees(Graph(5_000, 30_000)).Minimize();
        Assert.Equal(4_999, minimum.Solution.Count);
        Assert.Equal(minimum.Cost, minimum.Solution.Sum(edge => edge.Weight));
        Assert.InRange(minimum.Info.Evaluations, 4_999, 2 * 30_000);
    }

    [Fact]
    public void Large_front_is_the_same_in_every_cost_type_and_supports_each_toll()
    {
        var edges = Graph(6_000, 20_000);
        var trees = Matroid.Graphic(edges, edge => edge.From, edge => edge.To).SpanningTrees();
        var front = trees.WithCost(edge => edge.Weight - 2_000, edge => edge.Counted).ParetoFront();
        var exact = trees.WithCost(edge => edge.Weight - 2_000m, edge => edge.Counted).ParetoFront();
        var real = trees.WithCost(edge => edge.Weight - 2_000.0, edge => edge.Counted).ParetoFront();
        Assert.Equal(front.Select(point => point.Cost), exact.Select(point => (long)point.Cost));
        Assert.Equal(front.Select(point => point.Cost), real.Select(point => (long)point.Cost));
        Assert.All([0, 700, 3_000, 10_000], (long toll) =>
        {
            var tree = front.BestAt(toll).Solution;
            Assert.Equal(5_999, Matroid.Graphic(tree, edge => edge.From, edge => edge.To).MaxSize);
            Assert.Equal(trees.WithCost(Tolled).Minimize().Cost, tree.Sum(Tolled));

            long Tolled(Edge edge) => edge.Weight + (edge.Counted ? toll : 0);
        });
    }

    [Fact]
    public void Long_path_needs_no_deep_stack()
    {
        var problem = Trees(
            [.. Enumerable.Range(0, 100_000).Select(vertex => new Edge(vertex, vertex + 1, 1, true, null))]);
        Assert.Null(problem.Verify(problem.Minimize()).Failure);
    }

    private static MatroidProblem<long, Edge> Trees(Edge[] edges) =>
        Matroid.Graphic(edges, edge => edge.From, edge => edge.To)
            .SpanningTrees().WithCost(edge => edge.Weight, edge => edge.Counted, edge => edge.Rank);

    /// <summary>A path through all the vertices, and random edges.</summary>
    private static Edge[] Graph(int vertices, int edgeCount)
    {
        var random = new Random(1);
        var made = 0;
        return RandomFunctions.Draw(edgeCount, () =>
        {
            var (from, to) = ++made < vertices ? (made - 1, made) : (random.Next(vertices), random.Next(vertices));
            return new Edge(from, to, random.Next(10_000), random.Next(2) == 0, null);
        });
    }

    private sealed record Edge(int From, int To, long Weight, bool Counted, int? Rank);

    private sealed record Case(Edge[] Elements, long[][] Front, JsonElement LexicographicFront);
}
