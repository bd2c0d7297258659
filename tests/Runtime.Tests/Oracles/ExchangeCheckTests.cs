namespace MConvex.Tests.Oracles;

public sealed class ExchangeCheckTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Convex_functions_pass_exhaustively(bool zeroOne) => Seeds.ForEach(30, random =>
    {
        var function = RandomFunctions.Convex(random, zeroOne, zeroOne ? 6 : 3).Select(cost => cost * 0.1);
        var report = ExchangeCheck.Run(function);
        var solutions = function.Enumerate().Feasible.Count;
        Assert.Equal((null, true, solutions * solutions), (report.Failure, report.IsExhaustive, report.PairsChecked));
    });

    [Fact]
    public void Verdict_on_arbitrary_functions_is_that_of_the_definition() => Seeds.ForEach(150, random =>
    {
        var function = RandomFunctions.Arbitrary(random, zeroOne: true, random.Next(2, 5));
        var points = function.Enumerate().Feasible.Select(solution => solution.Point).ToList();
        var isConvex = !points.Any(
            x => points.Any(y => Enumerable.Range(0, x.Length).Any(u => Violates(function, x, y, u))));
        var report = ExchangeCheck.Run(function);
        Assert.Equal(isConvex, report.Passed);
        Assert.True(isConvex || (report.Violation is var (x, y, u) && Violates(function, [.. x], [.. y], u)));
    });

    [Fact]
    public void Large_convex_function_passes_a_sample_and_says_so()
    {
        var report = ExchangeCheck.Run(Large(point => point.Sum(amount => amount * amount)), samples: 1_000);
        Assert.Equal((true, false), (report.Passed, report.IsExhaustive));
        Assert.StartsWith("No violation in a sample of 1,000 pairs", report.ToString());
    }

    [Theory]
    [InlineData("crossing groups")]
    [InlineData("discount")]
    [InlineData("holes")]
    public void Sample_finds_a_true_violation_and_the_seed_repeats_it(string fault)
    {
        var function = Large(point => fault switch
        {
            "crossing groups" => (long)(Math.Pow(point[0] + point[1], 2) + Math.Pow(point[1] + point[2], 2)),
            "discount" => -Math.Max(0, point[3] - 700_000),
            _ => point[0] % 2 == 0 ? 0 : null,
        });
        var report = ExchangeCheck.Run(function, seed: 5);
        Assert.False(report.IsExhaustive);
        Assert.True(report.Violation is var (x, y, u) && Violates(function, [.. x], [.. y], u));
        Assert.Equal(report.Violation, ExchangeCheck.Run(function, seed: 5).Violation);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(1_000_000)]
    public void Wrong_transition_cost_is_reported(long max)
    {
        var report = ExchangeCheck.Run(new Mispriced(max));
        Assert.StartsWith("TransitionCost gives 0 for ", report.Failure);
        Assert.Null(report.Violation);
    }

    private static FunctionOracle<long> Large(Func<long[], long?> cost) =>
        new(RandomFunctions.Draw(6, () => (0L, 1_000_000L)), new long[6], cost);

    private static bool Violates(FunctionOracle<long> function, long[] x, long[] y, int u) => x[u] > y[u]
        && !Enumerable.Range(-1, x.Length + 1).Where(v => v < 0 || x[v] < y[v]).Any(v =>
            function.Evaluate(Moved(x, u, v)) + function.Evaluate(Moved(y, v, u))
                <= function.Evaluate(x) + function.Evaluate(y));

    private static long[] Moved(long[] point, int from, int to) =>
        [.. point.Select((amount, element) => amount + (element == to ? 1 : element == from ? -1 : 0))];

    private sealed class Mispriced(long max) : IOracle<long>
    {
        public int ElementCount => 1;

        public Bounds RangeOf(int element) => new(0, max);

        public void GetStart(Span<long> amounts) => amounts[0] = 0;

        public long? Evaluate(ReadOnlySpan<long> amounts) => amounts[0];

        public CostChange<long>? TransitionCost(ReadOnlySpan<long> amounts, Transition transition, long units) =>
            new(0, 0);
    }
}
