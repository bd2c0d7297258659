namespace MConvex.Benchmarks.Laminar;

/// <summary>
/// Minima and fronts under running totals. Set MCONVEX_INSTANCE to a path to get the largest instance as a file; the
/// setup prints the three least costs, to compare with another solver's.
/// </summary>
public class RunningTotalBenchmarks
{
    private Period[] periods = [];

    [Params(10_000, 100_000)]
    public int Elements { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        periods = NestedInstance.Draw(Elements);
        if (Environment.GetEnvironmentVariable("MCONVEX_INSTANCE") is { } path)
            NestedInstance.Write(periods, path);
        var quartic = Quartic();
        var reciprocal = Reciprocal();
        var inverseCube = InverseCube();
        Agreement.Require(
            [
                new QuarticPlan(periods).Verify(quartic).Failure,
                new ReciprocalPlan(periods).Verify(reciprocal).Failure,
                new InverseCubePlan(periods).Verify(inverseCube).Failure,
            ],
            [null, null, null]);
        Console.WriteLine(
            $"// Least costs: {quartic.Cost:R}, {reciprocal.Cost:R}, {inverseCube.Cost:R}. "
            + $"The front has {QuarticFront().Count} points.");
    }

    [Benchmark]
    public Minimum<double, QuarticPlan.Solution> Quartic() => new QuarticPlan(periods).Minimize();

    [Benchmark]
    public Minimum<double, ReciprocalPlan.Solution> Reciprocal() => new ReciprocalPlan(periods).Minimize();

    [Benchmark]
    public Minimum<double, InverseCubePlan.Solution> InverseCube() => new InverseCubePlan(periods).Minimize();

    [Benchmark]
    public ParetoFront<double, QuarticPlan.Solution> QuarticFront() => new QuarticPlan(periods).ParetoFront();
}
