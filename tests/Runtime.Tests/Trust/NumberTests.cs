namespace MConvex.Tests.Trust;

public class NumberTests
{
    private const long Trillion = 1_000_000_000_000;

    [Fact]
    public void A_total_cost_beyond_long_is_an_overflow()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("A", new(1, 2), x => (long.MaxValue / 2) + x);
        builder.Element("B", new(1, 2), x => (long.MaxValue / 2) + x);

        Assert.Contains(
            "does not fit a long", Assert.Throws<OverflowException>(() => builder.Build().Minimize()).Message);
    }

    [Fact]
    public void A_front_that_leaves_long_streams_until_it_does()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Counted", new(0, 4), x => -x * (long.MaxValue / 5), counted: true);
        builder.Element("Fixed", new(0, 4), x => x * (long.MaxValue / 5));
        builder.Element("Base", Bounds.Exactly(0), _ => long.MaxValue / 2);
        builder.Total(Bounds.Exactly(4));
        var counts = new List<long>();

        Assert.Throws<OverflowException>(
            () => counts.AddRange(builder.Build().StreamParetoFront().Select(point => point.Count)));

        Assert.Equal([4, 3, 2, 1], counts);
    }

    [Theory]
    [InlineData(false, Algorithm.Automatic)]
    [InlineData(true, Algorithm.Automatic)]
    [InlineData(false, Algorithm.Scaling)]
    [InlineData(true, Algorithm.Scaling)]
    public void Terms_that_overflow_far_from_the_minimum_do_no_harm(bool isChecked, Algorithm algorithm)
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Cubic", cost: x => isChecked ? checked(x * x * x) : x * x * x);
        builder.Element("Linear", cost: x => 300 * x);
        builder.Total(Bounds.Exactly(Trillion));

        var minimum = builder.Build().Minimize(new() { Algorithm = algorithm });

        Assert.Equal([10, Trillion - 10], minimum.Solution);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_answer_where_a_term_overflows_is_refused_by_name(bool isChecked)
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Square", cost: x => isChecked ? checked(x * x) : x * x);
        builder.Element("Other", Bounds.AtMost(Trillion), _ => 0, counted: true);
        builder.Total(Bounds.Exactly(Trillion));

        Assert.Equal(0, builder.Build().Minimize().Cost);
        Assert.Contains(
            "'Square' overflows above",
            Assert.Throws<OverflowException>(() => builder.Build().CheapestWithCount(0)).Message);
    }

    [Fact]
    public void A_decimal_term_that_overflows_far_away_does_no_harm()
    {
        var builder = new LaminarBuilder<decimal>();
        builder.Element("Cubic", cost: x => 0.5m * x * x * x);
        builder.Element("Linear", cost: x => 150m * x);
        builder.Total(Bounds.Exactly(Trillion));

        Assert.Equal([10, Trillion - 10], builder.Build().Minimize().Solution);
    }

    [Fact]
    public void Amounts_near_the_ends_of_long_add_up()
    {
        const long Wide = 4_000_000_000_000_000_000;
        var builder = new LaminarBuilder<long>();
        for (var element = 0; element < 6; element++)
        {
            var best = (element - 2) * (Wide / 4);
            builder.Element($"E{element}", new(-Wide, Wide), x => Math.Abs(x - best));
        }

        builder.Total(Bounds.Exactly((3 * (Wide / 4)) + 5));

        Assert.Equal(5, builder.Build().Minimize().Cost);
    }

    [Fact]
    public void Rounding_adds_no_dominated_point()
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Counted", new(0, 1000), x => 0.1 * x * 3, counted: true);
        builder.Element("Free", new(0, 1000), x => 0.3 * x);
        builder.Total(Bounds.Exactly(1000));

        Assert.Equal(0, Assert.Single(builder.Build().ParetoFront()).Count);
    }

    [Fact]
    public void A_rounded_tie_of_a_trillion_units_is_crossed_at_once()
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Counted", cost: x => 0.1 * x * 3, counted: true);
        builder.Element("Free", cost: x => 0.3 * x);
        builder.Total(Bounds.Exactly(Trillion));

        var front = builder.Build().ParetoFront();

        Assert.Equal(0, Assert.Single(front).Count);
        Assert.InRange(front.Info.Steps, 0, 1000);
    }

    [Theory]
    [InlineData(Algorithm.Tree)]
    [InlineData(Algorithm.FullScan)]
    public void A_cent_is_a_real_step_beside_a_huge_term(Algorithm algorithm)
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Plant", new(0, 3), x => 1e18 + (1e17 * (x - 1) * (x - 1)));
        builder.Element("Counted", new(0, 5), x => 1.00 * x, counted: true);
        builder.Element("Free", new(0, 5), x => 1.01 * x);
        builder.Total(Bounds.Exactly(6));

        var front = builder.Build().ParetoFront(new() { Algorithm = algorithm });

        Assert.Equal([5, 4, 3, 2, 1, 0], front.Select(point => point.Count));
        Assert.All(front.Skip(1), point => Assert.Equal(0.01, point.Change.Price, tolerance: 1e-12));
    }

    [Theory]
    [InlineData(4e-15, 6)]
    [InlineData(1e-6, 1)]
    public void The_tolerance_decides_what_is_a_tie(double tolerance, int points)
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Counted", new(0, 5), x => 100.0 * x, counted: true);
        builder.Element("Free", new(0, 5), x => 100.000001 * x);
        builder.Total(Bounds.Exactly(5));

        Assert.Equal(points, builder.Build().ParetoFront(new() { Tolerance = tolerance }).Count);
    }

    [Fact]
    public void Slopes_that_differ_below_the_noise_of_one_unit_are_no_tie()
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Dearer", cost: x => (0.1 + 1e-9) * x);
        builder.Element("Cheaper", cost: x => 0.1 * x);
        builder.Total(Bounds.Exactly(Trillion));

        Assert.Equal(0.1 * Trillion, builder.Build().Minimize().Cost, tolerance: 0.01);
    }

    [Theory]
    [InlineData(1, 10.01, Trillion)]
    [InlineData(1, 10.000000001, Trillion)]
    [InlineData(2, 20.0, 300_000_000)]
    public void Small_real_steps_between_huge_terms_do_not_move_the_first_point(int power, double rate, long total)
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Free", cost: x => rate * Math.Pow(x, power));
        builder.Element("Counted", cost: x => 10 * Math.Pow(x, power), counted: true);
        builder.Total(Bounds.Exactly(total));
        var problem = builder.Build();

        var least = problem.Minimize().Cost;

        Assert.Equal(least, problem.StreamParetoFront().First().Cost, tolerance: 1e-14 * least);
        Assert.Equal(least, problem.LeastCountWithin(least).Cost, tolerance: 1e-14 * least);
    }

    [Fact]
    public void A_rounded_target_adds_no_dominated_point() => Seeds.ForEach(1500, random =>
    {
        long[] people = [random.Next(1, 9), random.Next(1, 9), random.Next(1, 9)];
        var seats = random.Next(5, 60);
        var all = people.Sum();
        var rounded = new LaminarBuilder<double>();
        var exact = new LaminarBuilder<long>();
        foreach (var (district, own) in people.Index())
        {
            var name = $"D{district}";
            var counted = district == 0;
            rounded.Element(name, cost: x => Math.Pow(x - ((double)own / all * seats), 2), counted: counted);
            exact.Element(name, cost: x => Square((x * all) - (own * seats)), counted: counted);
        }

        rounded.Total(Bounds.Exactly(seats));
        exact.Total(Bounds.Exactly(seats));

        Assert.Equal(exact.Build().ParetoFront().Count, rounded.Build().ParetoFront().Count);

        static long Square(long value) => value * value;
    });

    [Theory]
    [InlineData(Algorithm.Tree)]
    [InlineData(Algorithm.FullScan)]
    [InlineData(Algorithm.Scaling)]
    public void A_budget_of_zero_is_met_by_terms_that_cancel(Algorithm algorithm)
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Paid", new(0, 1), x => 0.1 + 0.2 + x, counted: true);
        builder.Element("Earned", new(0, 0), _ => -0.3);

        Assert.Equal(0, builder.Build().LeastCountWithin(0, new() { Algorithm = algorithm }).Count);
    }

    [Fact]
    public void An_infinite_budget_buys_everything_or_nothing()
    {
        var problem = new TwoElements<double>(10, 10, x => x, x => 2 * x).Build();

        Assert.Equal(0, problem.LeastCountWithin(double.PositiveInfinity).Count);
        Assert.Throws<InfeasibleException>(() => problem.LeastCountWithin(double.NegativeInfinity));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(Trillion)]
    public void Huge_terms_that_vanish_leave_no_rounding_behind(long room)
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Counted", new(0, 3), x => (-1e17 * x) + (x * x * 1e15 / 7), counted: true);
        builder.Element("Free", new(0, room), x => 0.3 * x);
        builder.Element("Idle", new(0, room), x => 1.0 * x);
        builder.Total(new(3, room));

        Assert.Equal(0.9, builder.Build().ParetoFront()[^1].Cost, tolerance: 1e-15);
    }

    [Fact]
    public void A_cost_does_not_drift_in_a_million_steps()
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("A", cost: x => 0.1 * x, counted: true);
        builder.Element("B", cost: x => (0.3 * x) + (1e-7 * x * x));
        builder.Element("C", cost: x => 1e-3 * Math.Pow(x, 1.5));
        builder.Total(Bounds.Exactly(1_100_000));
        var oracle = builder.CreateOracle();

        var last = builder.Build().StreamParetoFront().First(point => point.Count == 0);

        Assert.Equal(oracle.Evaluate([.. last.Solution])!.Value, last.Cost, tolerance: 1e-14 * last.Cost);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(Trillion)]
    public void An_infinite_cost_at_the_ends_rules_those_amounts_out(long max)
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Barrier", new(0, max), x => x is < 3 or > 7 ? double.PositiveInfinity : -x, counted: true);

        Assert.Equal([7, 6, 5, 4, 3], builder.Build().ParetoFront().Select(point => point.Count));
    }

    [Fact]
    public void Infinite_costs_can_make_a_model_infeasible()
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("A", cost: x => 1.0 / x);
        builder.Element("B", cost: x => 1.0 / x);
        builder.Total(Bounds.Exactly(1));

        Assert.Equal(
            "'Total' is 1, but the lower bounds of 'A' and 'B' add up to 2. "
                + "An amount whose cost is infinite is not allowed.",
            Assert.Throws<InfeasibleException>(() => builder.Build().Minimize()).Message);
    }

    [Theory]
    [InlineData(double.NaN, 0, "The cost of 'Depot' is NaN at 0.")]
    [InlineData(double.NaN, 4, "The cost of 'Depot' is NaN at 4.")]
    [InlineData(double.NegativeInfinity, 9, "The cost of 'Depot' is -Infinity at 9.")]
    [InlineData(double.PositiveInfinity, 4, "The cost of 'Depot' is Infinity at 4. That is not convex")]
    public void A_cost_that_is_no_number_is_named(double value, long amount, string message)
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Depot", new(0, 9), x => x == amount ? value : x);

        Assert.StartsWith(message, Assert.Throws<InvalidModelException>(() => builder.Build().Minimize()).Message);
    }
}
