namespace MConvex.Tests.Laminar;

/// <summary>Paths of the tree solvers that random models seldom take.</summary>
public class EdgeCaseTests
{
    private const long Trillion = 1_000_000_000_000;

    [Fact]
    public void The_length_of_a_front_is_known_before_the_walk() => Seeds.Check(200, seed =>
    {
        var problem = RandomModels.Create(seed, elements: 10, width: 4).ToProblem();
        var progress = new ProgressLog();

        var front = problem.ParetoFront(new() { Progress = progress });

        Assert.Equal(front.Count, progress.First(report => report.Stage == SolveStage.Walking).TotalPoints);
    });

    [Fact]
    public void A_lexicographic_front_that_just_fits_is_never_refused() => Seeds.Check(200, seed =>
    {
        var problem = RandomModels.Create(seed, elements: 6, width: 3).ToProblem();
        var points = problem.StreamLexicographicFront().Count();

        Assert.Equal(points, problem.LexicographicFront(new() { MaxStoredPoints = points }).Count);
    });

    [Fact]
    public void Negative_amounts_whose_sum_leaves_long_are_solved()
    {
        const long Debt = -4_000_000_000_000_000_000;
        var builder = new LaminarBuilder<long>();
        for (var element = 0; element < 5; element++)
            builder.Element($"E{element}", new(Debt, 0), x => x);
        builder.Total(Bounds.Exactly(Debt));

        Assert.Equal([0, 0, 0, 0, Debt], builder.Build().Minimize().Solution);
    }

    [Fact]
    public void A_descent_that_starts_far_away_still_takes_few_steps()
    {
        var builder = new LaminarBuilder<long>();
        var cheap = builder.Element("Cheap", cost: x => x);
        builder.Element("Dear", cost: x => 2 * x);
        builder.Group("Taxed", [cheap], cost: x => 5 * Math.Max(0, x - 7));
        builder.Total(Bounds.Exactly(Trillion));

        var minimum = builder.Build().Minimize();

        Assert.Equal([7, Trillion - 7], minimum.Solution);
        Assert.InRange(minimum.Info.Steps, 0, 500);
    }

    [Fact]
    public void A_budget_beyond_the_digits_of_a_double_is_met_to_the_unit() => Seeds.Check(40, seed =>
    {
        var random = new Random(seed);
        var price = random.NextInt64(2, 9);
        var units = random.NextInt64(Trillion * 100_000, Trillion * 900_000);
        var builder = new LaminarBuilder<long> { AssumeConvex = true };
        builder.Element("Agency", counted: true);
        builder.Element("Staff", cost: x => price * x);
        builder.Total(Bounds.Exactly(Trillion * 1_000_000));

        var answer = builder.Build().LeastCountWithin((price * units) + (seed % price));

        Assert.Equal(units, answer.Solution[1]);
    });

    [Fact]
    public void A_streamed_front_stops_where_a_term_would_overflow()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Agency", counted: true, rank: 1);
        builder.Element("Staff", cost: x => checked(x * (long.MaxValue / 4)));
        builder.Total(Bounds.Exactly(9));
        var problem = builder.Build();

        Assert.Throws<OverflowException>(() => problem.StreamParetoFront().Count());
        Assert.Throws<OverflowException>(() => problem.StreamLexicographicFront().Count());
    }

    [Fact]
    public void A_lexicographic_step_whose_price_leaves_long_overflows()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Agency", new(0, 1), x => (long.MaxValue / 3 * 2) * (1 - (2 * x)), rank: 1);

        Assert.Throws<OverflowException>(() => builder.Build().LexicographicFront());
    }

    [Fact]
    public void A_lexicographic_change_lists_its_losses_first() => Seeds.Check(30, seed => Assert.All(
        RandomModels.Create(seed, elements: 8, width: 2).ToProblem().LexicographicFront(),
        point => Assert.Equal(point.Change.Shifts.OrderBy(shift => shift.Units > 0), point.Change.Shifts)));
}
