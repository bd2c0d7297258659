namespace MConvex.Tests.Objectives;

public class ObjectiveInputTests
{
    [Fact]
    public void A_solution_lists_its_moves_under_the_users_names()
    {
        var best = Depots(9, 4, 2).Build().CheapestWithCountAtMost(2);

        Assert.Equal("Depot A −2, Depot C +2", best.Solution.MovesFromBaseline().ToString());
        Assert.Equal([7, 4, 4], best.Solution);
    }

    [Fact]
    public void A_baseline_on_only_some_elements_is_refused()
    {
        var builder = Depots(9, 4, 2);
        builder.Element("Depot D");

        Assert.StartsWith("'Depot D' has no baseline.", Refusal(builder));
    }

    [Fact]
    public void A_baseline_beside_a_count_is_refused()
    {
        var builder = Depots(9, 4, 2);
        builder.Baseline(builder.Element("Hired", counted: true), 0);

        Assert.StartsWith("'Hired' is counted, but a baseline makes the count the moves.", Refusal(builder));
    }

    [Fact]
    public void Three_priorities_are_held_in_turn()
    {
        var builder = new LaminarBuilder<long>();
        var first = builder.Element("First", new(0, 10), x => -x);
        var second = builder.Element("Second", new(0, 10));
        builder.Total(Bounds.Exactly(10));
        builder.Cost(first, x => Math.Max(0, x - 8), priority: 5);
        builder.Cost(second, x => Math.Max(0, 4 - x), priority: 2);
        var problem = builder.Build();

        Assert.Equal([0, 0, -6], problem.Minimize().Costs);
        Assert.Equal([[0, 2, -8], [0, 0, -6]], problem.CostCorners().Select(corner => corner.Costs.ToArray()));
    }

    [Fact]
    public void Verify_rejects_a_minimum_that_ignores_a_higher_priority()
    {
        var rate = 0L;
        var builder = new LaminarBuilder<long>();
        builder.Cost(builder.Element("Hours", new(0, 5), x => -x), x => rate * x, priority: 1);
        var problem = builder.Build();
        var careless = problem.Minimize();

        rate = 1;

        Assert.StartsWith("At priority 1: ", problem.Verify(careless).Failure);
    }

    [Fact]
    public void Verify_rejects_corners_once_a_cheaper_point_lies_between_them()
    {
        var kink = 10L;
        var builder = new LaminarBuilder<long>();
        builder.Element("Agency", counted: true);
        builder.Element("Staff", cost: x => Math.Max(x * kink / 10, (2 * x) - 10));
        builder.Total(Bounds.Exactly(10));
        var problem = builder.Build();
        var straight = problem.ParetoCorners();
        Assert.Null(problem.Verify(straight).Failure);

        kink = 0;

        Assert.NotNull(problem.Verify(straight).Failure);
    }

    [Fact]
    public void Corners_of_huge_costs_are_right_or_overflow() => Seeds.ForEach(60, random =>
    {
        // Scaling a cost moves no corner, so the small model gives the right answer.
        long[][] rates = [.. Enumerable.Range(0, 4)
            .Select(_ => new[] { random.NextInt64(1, 999), random.NextInt64(1, 999) })];
        long[] scales =
            [random.NextInt64(1, 1L << random.Next(20, 48)), random.NextInt64(1, 1L << random.Next(20, 48))];
        var expected = Mix(1, 1).CostCorners().Select(corner => (corner.Costs[0] * scales[0], corner.Cost * scales[1]));

        var failure = Record.Exception(() => Assert.Equal(
            expected, Mix(scales[0], scales[1]).CostCorners().Select(corner => (corner.Costs[0], corner.Cost))));

        var mayOverflow = (double)scales[0] * scales[1] > 1e9;
        Assert.True(failure is null || (failure is OverflowException && mayOverflow), failure?.ToString());

        Problem<long> Mix(long emissionScale, long priceScale)
        {
            var builder = new LaminarBuilder<long>();
            foreach (var (plant, rate) in rates.Index())
            {
                var output = builder.Element($"Plant {plant}", new(0, 3), x => rate[1] * priceScale * x);
                builder.Cost(output, x => rate[0] * emissionScale * x, priority: 1);
            }

            builder.Total(Bounds.Exactly(5));
            return builder.Build();
        }
    });

    private static string Refusal(LaminarBuilder<long> builder) =>
        Assert.Throws<InvalidModelException>(() => builder.Build().ParetoFront()).Message;

    private static LaminarBuilder<long> Depots(params long[] today)
    {
        var builder = new LaminarBuilder<long>();
        foreach (var (depot, stock) in today.Index())
            builder.Baseline(builder.Element($"Depot {(char)('A' + depot)}", cost: x => x * x), stock);
        builder.Total(Bounds.Exactly(today.Sum()));
        return builder;
    }
}
