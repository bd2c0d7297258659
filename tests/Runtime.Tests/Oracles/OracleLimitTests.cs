namespace MConvex.Tests.Oracles;

public sealed class OracleLimitTests
{
    private const long Trillion = 1_000_000_000_000;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Scaling_takes_logarithmic_time_in_huge_ranges(bool fixedTotal) => Seeds.ForEach(10, random =>
    {
        var targets = RandomFunctions.Draw(4, () => random.NextInt64(Trillion / 4));
        var start = fixedTotal ? new[] { targets.Sum(), 0, 0, 0 } : new long[4];
        var oracle = Wide(start, point => fixedTotal && point.Sum() != start[0] ? null
            : point.Select((amount, element) => (element + 1) * Math.Abs(amount - targets[element])).Sum()
                + (7 * Math.Abs(point[0] + point[1] - targets[0] - targets[1])));
        var minimum = Problem<long>.FromOracle(oracle).Minimize();
        Assert.Equal(targets, minimum.Solution);
        Assert.True(minimum.IsUnique);
        Assert.InRange(minimum.Info.Evaluations, 1, 5 * 5 * 5 * 40);
    });

    [Fact]
    public void Tie_across_a_huge_range_goes_to_the_first_element()
    {
        var minimum = Problem<long>.FromOracle(Wide([0, Trillion], point => point.Sum() == Trillion ? 5 : null))
            .Minimize();
        Assert.Equal([Trillion, 0], minimum.Solution);
        Assert.False(minimum.IsUnique);
    }

    [Fact]
    public void Overflow_far_from_the_answer_does_no_harm()
    {
        var problem = Problem<long>.FromOracle(
            Wide([0, 0], point => point.Sum(amount => checked((amount - 1_000) * (amount - 1_000)))),
            element => element == 0);
        Assert.Equal([1_000, 1_000], problem.Minimize().Solution);
        Assert.Equal(1_001, problem.ParetoFront().Count);
    }

    [Fact]
    public void Front_streams_until_its_cost_overflows()
    {
        var problem = Problem<long>.FromOracle(
            Wide([Trillion, 0], point => point.Sum() == Trillion ? checked(point[1] * point[1]) : null),
            element => element == 0,
            element => element);
        Assert.Equal([0, 1, 4], problem.StreamParetoFront().Take(3).Select(point => point.Cost));
        Assert.Equal([0, 1, 4], problem.StreamLexicographicFront().Take(3).Select(point => point.Cost));
        Assert.Throws<OverflowException>(() => problem.ParetoFront(new() { Algorithm = Algorithm.TargetedScan }));
    }

    [Fact]
    public void Huge_front_is_refused_at_once_but_streams()
    {
        var problem = Problem<long>.FromOracle(Wide([0], point => -point[0]), _ => true);
        Assert.Contains(
            "1,000,000,000,001 points", Assert.Throws<ProblemTooLargeException>(() => problem.ParetoFront()).Message);
        Assert.Equal([Trillion, Trillion - 1], problem.StreamParetoFront().Take(2).Select(point => point.Count));
    }

    [Theory]
    [InlineData(
        Algorithm.Greedy, "Algorithm.Greedy needs every amount to be 0 or 1, but 'Element 0' has the range 0..2.")]
    [InlineData(Algorithm.Intersection, "Algorithm.Intersection needs every amount to be 0 or 1")]
    [InlineData(
        Algorithm.TargetedScan, "Algorithm.TargetedScan needs a fixed total, but adding to 'Element 0' is feasible.")]
    public void Algorithm_says_why_it_cannot_run(Algorithm algorithm, string message)
    {
        var problem = Problem<long>.FromOracle(new FunctionOracle<long>([(0, 2)], [0], _ => 0), _ => true, _ => 1);
        var options = new SolveOptions { Algorithm = algorithm };
        var error = Assert.Throws<InvalidModelException>(() => algorithm switch
        {
            Algorithm.Greedy => problem.Minimize(options),
            Algorithm.Intersection => problem.LexicographicFront(options),
            _ => (object)problem.ParetoFront(options),
        });
        Assert.StartsWith(message, error.Message);
    }

    [Theory]
    [InlineData(2, 3, 0.0, "The start gives 'Element 0' 3, outside its range 0..2.")]
    [InlineData(2, 1, null, "The start (Element 0 = 1) is outside the domain")]
    [InlineData(2, 1, double.NaN, "The oracle gives NaN at Element 0 = 1.")]
    [InlineData(long.MaxValue, 0, 0.0, "'Element 0' is unbounded")]
    public void Broken_oracle_gets_a_clear_error(long max, long start, double? cost, string message)
    {
        var problem = Problem<double>.FromOracle(new FunctionOracle<double>([(0, max)], [start], _ => cost));
        Assert.StartsWith(message, Assert.Throws<InvalidModelException>(() => problem.Minimize()).Message);
    }

    [Fact]
    public void Cancellation_stops_a_search_within_a_few_evaluations()
    {
        using var cancellation = new CancellationTokenSource();
        var calls = 0;
        var problem = Problem<long>.FromOracle(Wide([0], point =>
        {
            if (++calls == 1_000)
                cancellation.Cancel();
            return -point[0];
        }));
        Assert.Throws<OperationCanceledException>(
            () => problem.Minimize(new() { Algorithm = Algorithm.SteepestDescent }, cancellation.Token));
        Assert.InRange(calls, 1_000, 1_002);
    }

    private static FunctionOracle<long> Wide(long[] start, Func<long[], long?> cost) =>
        new(Array.ConvertAll(start, _ => (0L, Trillion)), start, cost);
}
