namespace MConvex.Tests.Trust;

public class ConvexityTests
{
    [Theory]
    [InlineData(4096, false, Convexity.Checked)]
    [InlineData(4097, false, Convexity.CheckedWhereVisited)]
    [InlineData(10, true, Convexity.Vouched)]
    public void A_result_says_how_convexity_is_known(long max, bool isAssumed, Convexity expected)
    {
        var builder = new LaminarBuilder<long> { AssumeConvex = isAssumed };
        builder.Element("Wide", new(0, max), x => x * x);
        builder.Element("Narrow", new(0, 2), x => x);

        Assert.Equal(expected, builder.Build().Minimize().Info.Convexity);
    }

    [Theory]
    [InlineData(-83)]
    [InlineData(0)]
    [InlineData(83)]
    public void A_discount_anywhere_in_a_small_range_is_refused(long from)
    {
        var builder = new LaminarBuilder<decimal>();
        builder.Element("Freight", new(-200, 200), x => (10m * x) - (4m * Math.Max(0, x - from)));

        Assert.StartsWith(
            $"The cost of 'Freight' is not convex: unit {from} costs 10 but unit {from + 1} only 6.", Refusal(builder));
    }

    [Fact]
    public void A_discount_far_out_in_a_large_range_is_refused()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Freight", new(0, 1_000_000_000), x => (10 * x) - (4 * Math.Max(0, x - 700_000_000)));

        Assert.StartsWith("The cost of 'Freight' is not convex: it is ", Refusal(builder));
    }

    [Fact]
    public void A_single_dent_in_a_large_range_is_found_where_the_solver_goes()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element(
            "Freight", new(0, 1_000_000), x => ((x - 500_001) * (x - 500_001)) + (x == 499_990 ? 5 : 0), counted: true);

        Assert.Contains("'Freight' is not convex", Refusal(builder));
    }

    [Fact]
    public void A_vouched_cost_that_the_walk_disproves_is_refused()
    {
        var builder = new LaminarBuilder<long> { AssumeConvex = true };
        builder.Element("Agency", new(0, 9), x => -20 * x, counted: true);
        builder.Element("Freight", new(0, 9), x => x <= 4 ? 10 * x : 40 + (6 * (x - 4)));
        builder.Total(Bounds.Exactly(9));

        Assert.StartsWith(
            "The cost of 'Freight' is not convex: going from 3 to 4 costs 10, but going on to 5 only 6.",
            Refusal(builder));
    }

    [Fact]
    public void Vouched_noise_never_hangs_the_tree() => Seeds.Check(300, seed =>
    {
        var builder = new LaminarBuilder<double> { AssumeConvex = true };
        var elements = Enumerable.Range(0, 6)
            .Select(element => builder.Element($"E{element}", new(0, 500), Noise(element), element < 3, element % 3));
        builder.Group("G", elements.ToArray()[1..5], new(100, 900), seed % 2 == 0 ? Noise(9) : null);
        var problem = builder.Build();

        Assert.True(Record.Exception(() => problem.ParetoFront()) is null or InvalidModelException);
        Assert.True(Record.Exception(() => problem.LexicographicFront()) is null or InvalidModelException);
        Assert.True(Record.Exception(() => problem.CheapestWithCount(700)) is null or InvalidModelException);

        Func<long, double> Noise(int term) =>
            x => (x * x / 100.0) + (Math.Sin((x * 12.9898) + term + seed) * (seed % 7));
    });

    [Fact]
    public void An_exception_from_a_cost_names_the_element_and_the_amount()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Depot", new(0, 9), x => x == 4 ? throw new FormatException("Bad tariff.") : x);

        var failure = Assert.Throws<InvalidModelException>(() => builder.Build().Minimize());

        Assert.Equal("The cost of 'Depot' at 4 threw FormatException: Bad tariff.", failure.Message);
        Assert.IsType<FormatException>(failure.InnerException);
    }

    private static string Refusal<TCost>(LaminarBuilder<TCost> builder)
        where TCost : struct, System.Numerics.INumber<TCost> =>
        Assert.Throws<InvalidModelException>(() => builder.Build().ParetoFront()).Message;
}
