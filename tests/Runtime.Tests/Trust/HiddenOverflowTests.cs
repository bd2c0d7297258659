namespace MConvex.Tests.Trust;

/// <summary>Overflows that throw nothing: an infinity inside a method, and a long that wraps.</summary>
public class HiddenOverflowTests
{
    [Fact]
    public void An_infinity_from_an_overflow_is_no_forbidden_amount()
    {
        var model = new TwoElements<double>(2000, 1200, x => Softplus(10, x), x => Softplus(50, x));

        var failure = Assert.Throws<OverflowException>(() => model.Build().Minimize());

        Assert.StartsWith("'CostA' for 'A' overflows above 809", failure.Message);
    }

    [Fact]
    public void An_infinity_far_from_the_answer_does_no_harm()
    {
        var model = new TwoElements<double>(2000, 1000, x => Softplus(10, x), x => 5.0 * x);

        Assert.Equal([100, 900], model.Build().Minimize().Solution);
    }

    [Fact]
    public void A_quotient_of_two_overflows_far_from_the_answer_does_no_harm()
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Agents", new(8, 6000), x => x + (1000 * Math.Pow(5, x) / Factorial(x)));

        Assert.Equal([18], builder.Build().Minimize().Solution);

        static double Factorial(long x) => x > 1 ? Enumerable.Range(1, (int)x).Aggregate(1.0, (a, b) => a * b) : 1;
    }

    [Theory]
    [InlineData(1, 5_000_000_000, 100_000_000)]
    [InlineData(1, 4_000_000_000, 100_000_000)]
    [InlineData(100, 400_000_000, 10_000_000)]
    [InlineData(1, 4_000_000_000, 100)]
    public void A_cost_that_has_wrapped_on_its_whole_range_is_an_overflow(long weight, long target, long max)
    {
        foreach (var isAssumed in new[] { false, true })
        {
            var builder = new LaminarBuilder<long> { AssumeConvex = isAssumed };
            builder.Element("A", new(0, max), x => weight * (x - target) * (x - target));

            Assert.Contains(
                "'A' overflows", Assert.Throws<OverflowException>(() => builder.Build().Minimize()).Message);
        }
    }

    [Theory]
    [InlineData(3_100_000_000)]
    [InlineData(4_000_000_000)]
    [InlineData(5_000_000_000)]
    public void A_cost_that_has_wrapped_at_zero_is_solved_where_it_fits(long target)
    {
        foreach (var isAssumed in new[] { false, true })
        {
            var builder = new LaminarBuilder<long> { AssumeConvex = isAssumed };
            builder.Element("A", new(0, 2 * target), x => (x - target) * (x - target));

            Assert.Equal([target], builder.Build().Minimize().Solution);
        }
    }

    [Fact]
    public void A_high_price_on_a_large_amount_is_no_wrap()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("A", new(10_000, 20_000), x => (1_000_000_000_000 * x) + (x * x));

        Assert.Equal([10_000], builder.Build().Minimize().Solution);
    }

    private static double Softplus(double wage, long x) => wage * Math.Log(1 + Math.Exp(x - 100));
}
