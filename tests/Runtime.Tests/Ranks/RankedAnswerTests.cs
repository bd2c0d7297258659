using MConvex.Tests.Laminar;
using MConvex.Tests.Matroids;
using MConvex.Tests.Oracles;

namespace MConvex.Tests.Ranks;

/// <summary>Small problems are held to enumeration with their fronts. These are the cases beyond its reach.</summary>
public sealed class RankedAnswerTests
{
    // The network shares no search with the strides on the tree or on its oracle.
    [Theory]
    [InlineData(Algorithm.Tree, 12, 1_000, 60)]
    [InlineData(Algorithm.Tree, 40, 1_000_000_000, 20)]
    [InlineData(Algorithm.ShortestPaths, 6, 1_000_000, 30)]
    public void Strides_that_halve_agree_with_the_network(Algorithm algorithm, int elements, long width, int seeds) =>
        Seeds.ForEach(seeds, random =>
        {
            var model = RandomModels.Create(random.Next(), elements, width);
            var problem = model.ToProblem();
            var byNetwork = new SolveOptions { Algorithm = Algorithm.Network };
            var first = problem.StreamLexicographicFront().First().Counts;
            var last = problem.CheapestWithLeastCounts(byNetwork).Counts;
            var exhausted = random.Next(first.Count + 1);
            long[] limits = [.. last.Select((least, rank) =>
                rank < exhausted ? least : least + (Math.Abs(first[rank] - least) / 2))];

            var expected = problem.CheapestWithCountsAtMost(limits, byNetwork);
            var answer = problem.CheapestWithCountsAtMost(limits, new() { Algorithm = algorithm });

            Assert.Equal(expected.Counts, answer.Counts);
            Assert.Equal((expected.Cost, expected.Cost), (answer.Cost, model.CostFunction()(answer.Solution)));
            if (width <= 1_000)
            {
                var rounded =
                    model.ToBuilder(0.1).Build().CheapestWithCountsAtMost(limits, new() { Algorithm = algorithm });
                Assert.Equal(expected.Counts, rounded.Counts);
                Assert.Equal(expected.Cost, model.CostFunction()(rounded.Solution));
            }
        });

    [Theory]
    [InlineData(Kind.Graphic)]
    [InlineData(Kind.Partition)]
    public void Answers_on_a_large_matroid_are_points_of_its_front(Kind kind) => Seeds.ForEach(6, random =>
    {
        const int Count = 200;
        var (domain, _, _) = RandomMatroid.Of(kind, random, Count).PickDomain(random);
        var costs = RandomFunctions.Draw(Count, () => random.NextInt64(-20, 100));
        var ranks = RandomFunctions.Draw(Count, () => random.Next(4) is < 3 and var rank ? rank : (int?)null);
        var problem = domain.WithCost(item => costs[item], rank: item => ranks[item]);
        var oracle = problem.CreateOracle();

        RankedAnswers.Match(
            problem,
            new(),
            [.. problem.LexicographicFront().Select(point => (point.Cost, point.Counts.ToArray()))],
            answer => (
                answer.Cost,
                oracle.Evaluate([.. answer.Amounts]),
                answer.Ranks.Select(rank => (long)answer.Solution.Count(item => ranks[item] == rank))));
    });

    [Fact]
    public void Forty_ranks_need_no_front()
    {
        var builder = new LaminarBuilder<long>();
        for (var rank = 0; rank < 40; rank++)
            builder.Element($"E{rank}", new(0, 100), amount => amount * amount, rank: rank);
        builder.Total(Bounds.Exactly(2_000));
        var problem = builder.Build();

        Assert.Equal([.. new long[20], .. Enumerable.Repeat(100L, 20)], problem.CheapestWithLeastCounts().Counts);
        Assert.Equal(
            [11, .. Enumerable.Repeat(51L, 39)],
            problem.CheapestWithCountsAtMost([11, .. Enumerable.Repeat(99L, 39)]).Counts);
    }

    [Theory]
    [InlineData(Algorithm.Tree)]
    [InlineData(Algorithm.Network)]
    public void A_limit_far_beyond_all_bounds_is_reached_where_an_element_has_none(Algorithm algorithm)
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Dear to lower", new(0, 1), amount => -1_000_000_000 * amount, rank: 1);
        builder.Element("Open", Bounds.AtLeast(long.MinValue), Math.Abs, rank: 2);

        var answer = builder.Build().CheapestWithCountsAtMost([1, -5_000_000], new() { Algorithm = algorithm });

        Assert.Equal([1, -5_000_000], answer.Counts);
    }

    [Fact]
    public void Higher_priorities_are_held()
    {
        var builder = new LaminarBuilder<long>();
        var first = builder.Element("First", new(0, 9), amount => -amount, rank: 1);
        builder.Element("Second", new(0, 9), amount => -amount, rank: 2);
        builder.Cost(first, amount => Math.Max(0, 4 - amount), priority: 1);
        var problem = builder.Build();

        Assert.Equal("Costs (0; -4), counts (4; 0): First = 4, Second = 0", $"{problem.CheapestWithLeastCounts()}");
        Assert.Null(problem.Verify(problem.LexicographicFront()).Failure);
    }

    [Fact]
    public void Bad_limits_are_refused_in_the_names_of_the_ranks()
    {
        var problem =
            Matroid.Uniform([1, 2, 5], atMost: 2).Bases().WithCost(item => item, rank: item => item < 5 ? item : null);

        Assert.Equal("Cost 7, counts (0; 1): 2 and 5", problem.CheapestWithLeastCounts().ToString());
        Assert.StartsWith(
            "Give one count for each rank that occurs: 'Rank 1' and 'Rank 2'. That is 2, not 1.",
            Assert.Throws<ArgumentException>(() => problem.CheapestWithCountsAtMost([1])).Message);
        Assert.Equal(
            "No solution has counts of at most (0; 0): the least that the bounds allow are (0; 1).",
            Assert.Throws<InfeasibleException>(() => problem.CheapestWithCountsAtMost([0, 0])).Message);
    }
}
