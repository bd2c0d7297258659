using BenchmarkDotNet.Configs;

namespace MConvex.Benchmarks.Laminar;

/// <summary>
/// What a cost on a running total adds, for a battery that fills in 10 hours and a store that takes 1,000.
/// </summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class BatteryBenchmarks
{
    private const long Power = 10;

    private Hour[] hours = [];

    [Params(876, 8760, 35_040)]
    public int Hours { get; set; }

    [Params(100, 10_000)]
    public int Capacity { get; set; }

    [GlobalSetup]
    public void Setup() => hours = Hour.Draw(Hours, Power, Capacity);

    [GlobalSetup(Targets = [nameof(KinkedMinimum), nameof(QuadraticMinimum)])]
    public void VerifyMinima()
    {
        Setup();
        Agreement.Require(
            [
                new KinkedBattery(hours).Verify(KinkedMinimum()).Failure,
                new QuadraticBattery(hours).Verify(QuadraticMinimum()).Failure,
            ],
            [null, null]);
    }

    [GlobalSetup(Targets = [nameof(LinearFront), nameof(KinkedFront)])]
    public void VerifyFronts()
    {
        Setup();
        Agreement.Require(
            [
                new LinearBattery(hours).Verify(LinearFront()).Failure,
                new KinkedBattery(hours).Verify(KinkedFront()).Failure,
            ],
            [null, null]);
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Minimum")]
    public Minimum<long, FreeBattery.Solution> FreeMinimum() => new FreeBattery(hours).Minimize();

    [Benchmark, BenchmarkCategory("Minimum")]
    public Minimum<long, LinearBattery.Solution> LinearMinimum() => new LinearBattery(hours).Minimize();

    [Benchmark, BenchmarkCategory("Minimum")]
    public Minimum<long, KinkedBattery.Solution> KinkedMinimum() => new KinkedBattery(hours).Minimize();

    [Benchmark, BenchmarkCategory("Minimum")]
    public Minimum<long, QuadraticBattery.Solution> QuadraticMinimum() => new QuadraticBattery(hours).Minimize();

    [Benchmark(Baseline = true), BenchmarkCategory("Front")]
    public ParetoFront<long, FreeBattery.Solution> FreeFront() => new FreeBattery(hours).ParetoFront();

    [Benchmark, BenchmarkCategory("Front")]
    public ParetoFront<long, LinearBattery.Solution> LinearFront() => new LinearBattery(hours).ParetoFront();

    [Benchmark, BenchmarkCategory("Front")]
    public ParetoFront<long, KinkedBattery.Solution> KinkedFront() => new KinkedBattery(hours).ParetoFront();
}
