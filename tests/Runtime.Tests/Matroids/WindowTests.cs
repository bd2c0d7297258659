using System.Numerics;
using MConvex.Tests.Oracles;

namespace MConvex.Tests.Matroids;

public sealed class WindowTests
{
    // The user's own test is not known to be a matroid, so it is searched whole, with no window.
    [Theory]
    [InlineData(4)]
    [InlineData(60)]
    [InlineData(1_000_000)]
    public void Windows_change_no_solution_of_a_lexicographic_front(int spread) => Seeds.ForEach(3, random =>
    {
        const int Count = 200;
        const int Vertices = 50;
        var edges = RandomFunctions.Draw(Count, () => (From: random.Next(Vertices), To: random.Next(Vertices)));
        var costs = RandomFunctions.Draw(Count, () => random.NextInt64(-spread / 4, spread));
        var rank = RandomFunctions.Ranks(random, Count);
        var graphic = Matroid.Graphic(Enumerable.Range(0, Count), item => edges[item].From, item => edges[item].To);
        var tested = Matroid.FromIndependenceTest(Enumerable.Range(0, Count), IsForest);
        var size = Bounds.AtLeast(graphic.MaxSize - (random.Next(2) * 15));

        Assert.Equal(Whole(tested), Whole(graphic));
        Assert.Equal(Rounded(tested), Rounded(graphic));

        string[] Whole(Matroid<int> rule) =>
            Solutions(rule.IndependentSets(size).WithCost(item => costs[item], rank: rank));

        string[] Rounded(Matroid<int> rule) =>
            Solutions(rule.IndependentSets(size).WithCost(item => costs[item] * 1e-21, rank: rank));

        bool IsForest(IReadOnlyList<int> set)
        {
            Span<int> above = stackalloc int[Vertices];
            above.Fill(-1);
            foreach (var item in set)
            {
                var (from, to) = edges[item];
                while (above[from] >= 0)
                    from = above[from];
                while (above[to] >= 0)
                    to = above[to];
                if (from == to)
                    return false;
                above[from] = to;
            }

            return true;
        }
    });

    [Fact]
    public void A_point_takes_fewer_tests_than_the_graph_has_vertices()
    {
        var random = new Random(1);
        var edges = RandomFunctions.Draw(25_000, () => (From: random.Next(5_000), To: random.Next(5_000)));
        var problem = Matroid.Graphic(edges, edge => edge.From, edge => edge.To).Bases()
            .WithCost(_ => random.Next(1_000_000), rank: edge => (edge.From + edge.To) % 3);
        var counts = problem.StreamLexicographicFront().First().Counts;

        var answer = problem.CheapestWithCountsAtMost([counts[0] - 1_000, 0, 0]);

        Assert.InRange(answer.Info.Evaluations, 1_000, 1_000 * 5_000);
    }

    private static string[] Solutions<TCost>(MatroidProblem<TCost, int> problem)
        where TCost : struct, INumber<TCost> =>
        [.. problem.StreamLexicographicFront().Take(100).Select(point => string.Join(' ', point.Solution))];
}
