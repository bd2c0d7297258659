using MConvex.CompilerServices;

namespace MConvex.Tests.Trust;

/// <summary>Rounding is no dent and does not steer, but a real dent beside it is still refused.</summary>
public class RoundingTests
{
    // What docs/guarantees.md promises, as a share of the size of the terms.
    private const double DoubleGuarantee = 1e-11;
    private const double FloatGuarantee = 2e-6;

    private static readonly Dictionary<string, Func<double, long, double>> RoughCosts = new()
    {
        ["backorders"] = Backorders,
        ["weighted backorders"] = (mean, x) => 25_000 * Backorders(mean, x),
        ["subnormal decay"] = (rate, x) => 1000 * Math.Exp(-rate * x * 4),
        ["one less a sum"] = (rate, x) => 1 - (1 - Math.Exp(-x / rate)),
        ["softplus"] = (hours, x) => 37.1 * Math.Log(1 + Math.Exp(hours - x)),
        ["free allowance"] = (rate, x) => Math.Max(0, (rate * 0.09 * x) - 45),
        ["expanded square"] = (target, x) => (0.1 * x * x) - (0.2 * target * x) + (0.1 * target * target),
    };

    public static TheoryData<string, long, Proof> RoughCases()
    {
        var cases = new TheoryData<string, long, Proof>();
        foreach (var name in RoughCosts.Keys)
        {
            foreach (var proof in Enum.GetValues<Proof>())
            {
                cases.Add(name, 80, proof);
                cases.Add(name, 5000, proof);
            }
        }

        return cases;
    }

    [Fact]
    public void A_rough_cost_is_not_called_far_beyond_the_amounts_that_can_occur()
    {
        var farthest = 0L;
        var builder = new LaminarBuilder<double>();
        builder.Element("Spares", new(0, int.MaxValue), x =>
        {
            farthest = Math.Max(farthest, x);
            return Backorders(4, Math.Min(x, 80));
        });
        builder.Total(Bounds.AtMost(80));

        builder.Build().Minimize();

        Assert.InRange(farthest, 81, 10_000);
    }

    [Theory]
    [MemberData(nameof(RoughCases))]
    public void A_rough_convex_cost_solves_to_within_the_guarantee(string name, long max, Proof proof)
    {
        var cost = RoughCosts[name];
        foreach (var total in new[] { 35, max, (2 * max) - 5 })
        {
            var model = new TwoElements<double>(max, total, x => cost(4, x), x => cost(7, x))
            {
                FirstProof = proof,
                SecondProof = proof,
            };
            var size = max * Math.Max(Math.Abs(cost(7, 1) - cost(7, 0)), Math.Abs(cost(7, max) - cost(7, max - 1)));
            var problem = model.Build();

            var minimum = problem.Minimize();

            Assert.Equal(model.LeastByEnumeration(), minimum.Cost, DoubleGuarantee * size);
            Assert.Equal(model.CostAt(minimum.Solution[0]), minimum.Cost, 1e-15 * size);
            Assert.Null(problem.Verify(minimum).Failure);
            Assert.Equal(minimum.Cost, problem.ParetoFront()[0].Cost, DoubleGuarantee * size);
        }
    }

    [Fact]
    public void A_minimum_of_doubles_is_within_the_guarantee_of_the_exact_one() => Seeds.ForEach(300, random =>
    {
        // Huge fixed costs hide the price of a unit. The same model in cents is exact.
        var exact = new LaminarBuilder<long>();
        var rounded = new LaminarBuilder<double>();
        var max = (long)Math.Pow(10, random.Next(1, 10));
        var size = 0.0;
        var members = new List<(LaminarNode Exact, LaminarNode Rounded)>();
        for (var element = 0; element < 4; element++)
        {
            var cost = RandomCost();
            members.Add((
                exact.Element($"E{element}", new(0, max), cost),
                rounded.Element($"E{element}", new(0, max), x => cost(x) / 100.0)));
        }

        var groupCost = RandomCost();
        exact.Group("G", [members[0].Exact, members[1].Exact], cost: groupCost);
        rounded.Group("G", [members[0].Rounded, members[1].Rounded], cost: x => groupCost(x) / 100.0);
        exact.Total(new(max, 2 * max));
        rounded.Total(new(max, 2 * max));

        Assert.Equal(exact.Build().Minimize().Cost / 100.0, rounded.Build().Minimize().Cost, DoubleGuarantee * size);

        Func<long, long> RandomCost()
        {
            var fixedCost = (long)Math.Pow(10, random.Next(0, 17));
            var price = random.Next(-3, 4);
            var kink = random.NextInt64(max);
            size += (fixedCost + (10.0 * max)) / 100;
            return x => fixedCost + (price * x) + Math.Abs(x - kink);
        }
    });

    [Fact]
    public void Bounds_that_leave_only_the_tail_do_no_harm()
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Spares", new(40, 80), x => Backorders(4, x));

        Assert.Equal(0, builder.Build().Minimize().Cost, 1e-12);
    }

    [Theory]
    [InlineData(3000, true, Proof.Proved)]
    [InlineData(100_000, true, Proof.Proved)]
    [InlineData(100_000, true, Proof.Assumed)]
    [InlineData(3000, false, Proof.None)]
    [InlineData(100_000, false, Proof.None)]
    public void The_steps_of_a_float_do_not_steer(long max, bool isKnownAsFloat, Proof proof)
    {
        var model = new TwoElements<double>(max, max, x => 5e6f + (0.11f * x), x => 5e6f + (0.13f * x))
        {
            UsesFloat = isKnownAsFloat,
            FirstProof = proof,
            SecondProof = proof,
        };
        var problem = model.Build();

        var front = problem.ParetoFront();

        Assert.Equal(model.LeastByEnumeration(), problem.Minimize().Cost, tolerance: 1);
        Assert.Equal(model.LeastByEnumeration(), problem.Minimize(new() { Algorithm = Algorithm.Scaling }).Cost, 1.0);
        Assert.InRange(front.Count, max - 100, max + 1);
        Assert.All(front, point => Assert.Equal(model.CostAt(point.Count), point.Cost, tolerance: 2));
    }

    [Fact]
    public void Curved_floats_give_the_cheapest_plan_of_every_count() => Seeds.ForEach(12, random =>
    {
        var max = random.Next(2) == 0 ? 300 : 20_000;
        float[] weights = [.. Enumerable.Range(0, 3).Select(_ => 0.5f + random.NextSingle())];
        var builder = new LaminarBuilder<double>();
        foreach (var (element, weight) in weights.Index())
            builder.Element($"E{element}", new(0, max), x => Cost(weight, x), counted: element == 0);
        builder.Total(Bounds.Exactly(max));

        var front = builder.Build().ParetoFront();

        foreach (var point in new[] { front[0], front[front.Count / 2], front[^1] })
        {
            var rest = (int)(max - point.Count);
            var least = Enumerable.Range(0, rest + 1)
                .Min(x => (double)Cost(weights[1], x) + Cost(weights[2], rest - x));
            var actual = (double)Cost(weights[1], point.Solution[1]) + Cost(weights[2], point.Solution[2]);
            Assert.Equal(least, actual, FloatGuarantee * least);
        }

        static float Cost(float weight, long x) => 1e5f + (weight * 1e-3f * x * x);
    });

    [Theory]
    [InlineData(4000)]
    [InlineData(4_000_000)]
    public void A_slow_bend_is_refused_although_no_neighbours_show_it(long width)
    {
        var model = new TwoElements<double>(1000 + width, 2000 + width, x => 500f * MathF.Sqrt(x), x => 0.5 * x)
        {
            Min = 1000,
            UsesFloat = true,
        };

        Assert.Contains("'CostA' for 'A' is not convex", Refusal(model.Build()));
    }

    [Theory]
    [InlineData(1e9, 0.01)]
    [InlineData(1e15, 0.01)]
    [InlineData(0, 1e-6)]
    public void A_small_discount_beside_a_steep_penalty_is_refused(double penalty, double discount)
    {
        var builder = new LaminarBuilder<double>();
        builder.Element(
            "Freight",
            new(0, 200),
            x => (penalty * Math.Max(0, 10 - x)) + (0.1 * x) - (discount * Math.Max(0, x - 83)));

        Assert.StartsWith("The cost of 'Freight' is not convex", Refusal(builder.Build()));
    }

    [Fact]
    public void A_decimal_made_from_a_double_is_no_dent()
    {
        var builder = new LaminarBuilder<decimal>();
        builder.Element("A", new(0, 300), x => (decimal)(x / 7.0));
        builder.Element("B", new(0, 300), x => (decimal)(x / 3.0));
        builder.Total(Bounds.Exactly(350));

        Assert.Equal([300, 50], builder.Build().Minimize().Solution);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_free_allowance_on_a_wide_range_is_convex(bool isAssumed)
    {
        var builder = new LaminarBuilder<double> { AssumeConvex = isAssumed };
        builder.Element("A", new(0, 100_000), x => Math.Max(0, (0.09 * x) - 4500));
        builder.Element("B", new(0, 100_000), x => 0.001 * x);
        builder.Total(Bounds.Exactly(100_000));

        Assert.Equal([50_000, 50_000], builder.Build().Minimize().Solution);
    }

    [Fact]
    public void Decimal_quotients_on_huge_ranges_give_the_minimum_of_doubles()
    {
        Assert.Equal(
            Solve<double>((p, x) => (double)p * p / x), (double)Solve<decimal>((p, x) => (decimal)p * p / x), 1e-13);

        static T Solve<T>(Func<long, long, T> cost)
            where T : struct, System.Numerics.INumber<T>
        {
            var builder = new LaminarBuilder<T>();
            var range = new Bounds(1, 100_000_000_000);
            var a = builder.Element("A", range, x => cost(311558, x));
            builder.Element("B", range, x => cost(5703, x));
            var c = builder.Element("C", range, x => cost(1069, x));
            builder.Group("G", [a, c], Bounds.AtMost(144_763_072_993), x => cost(900, x));
            builder.Total(Bounds.Exactly(158_460_695_001));
            var problem = builder.Build();
            var minimum = problem.Minimize();
            Assert.Null(problem.Verify(minimum).Failure);
            return minimum.Cost;
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_gain_that_no_single_unit_shows_is_taken(bool isOnElement)
    {
        Assert.Equal(0, Least(1_000_000_000_000_000, x => (x - 1e15) * (x - 1e15)));
        Assert.Equal(9_999_990_000_000, Least(1_000_000_000, x => 1e13 - (0.01 * x)), DoubleGuarantee * 1e13 / 100);

        double Least(long range, Func<long, double> cost)
        {
            var builder = new LaminarBuilder<double>();
            builder.Element("A", new(0, range), isOnElement ? cost : null);
            builder.Total(new(0, range), isOnElement ? null : cost);
            return builder.Build().Minimize().Cost;
        }
    }

    [Fact]
    public void Vouching_for_one_cost_changes_nothing_for_another()
    {
        var model = new TwoElements<double>(100, 100, x => 1.1f * x, x => 0.5 * x * x) { UsesFloat = true };

        var vouched = (model with { SecondProof = Proof.Assumed }).Build().ParetoFront();

        Assert.Equal(model.Build().ParetoFront().Select(point => point.Cost), vouched.Select(point => point.Cost));
    }

    [Fact]
    public void The_knee_of_a_straight_front_is_its_cheapest_point()
    {
        Assert.Equal(100, KneeOf<decimal>(x => 10.00m * x, x => 10.29m * x));
        Assert.Equal(100, KneeOf<decimal>(x => x / 7m, x => x / 3m));
        Assert.Equal(100, KneeOf<double>(x => 10.00 * x, x => 10.29 * x));
        Assert.Equal(100, KneeOf<long>(x => x, x => 90_000_000_000_000_007 * x));

        static long KneeOf<T>(Func<long, T> first, Func<long, T> second)
            where T : struct, System.Numerics.INumber<T> =>
            new TwoElements<T>(100, 100, first, second).Build().ParetoFront().Knee().Count;
    }

    [Fact]
    public void A_price_that_ties_with_rounded_steps_takes_them_all() => Assert.Equal(
        0, new TwoElements<double>(100, 100, x => 10.00 * x, x => 10.29 * x).Build().ParetoFront().BestAt(0.29).Count);

    private static string Refusal(Problem<double, Allocation> problem) =>
        Assert.Throws<InvalidModelException>(() => problem.Minimize()).Message;

    /// <summary>Expected backorders under Poisson demand, in the textbook form that cancels.</summary>
    private static double Backorders(double mean, long stock)
    {
        var chance = Math.Exp(-mean);
        var onHand = 0.0;
        for (var demand = 0; demand < Math.Min(stock, 100); demand++)
        {
            onHand += (stock - demand) * chance;
            chance *= mean / (demand + 1);
        }

        return mean - stock + onHand;
    }
}
