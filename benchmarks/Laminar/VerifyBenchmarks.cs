using BenchmarkDotNet.Configs;

namespace MConvex.Benchmarks.Laminar;

/// <summary>What it takes to verify a front, beside finding it.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class VerifyBenchmarks
{
    private readonly Districts districts = new(Site.Draw(10_000));
    private readonly KinkedBattery battery = new(Hour.Draw(8760, power: 10, capacity: 100));
    private ParetoFront<long, Districts.Solution>? districtsFront;
    private ParetoFront<long, KinkedBattery.Solution>? batteryFront;
    private ParetoFront<long, KinkedBattery.Solution>? batteryCorners;

    [GlobalSetup]
    public void Setup()
    {
        districtsFront = SolveDistricts();
        batteryFront = SolveBattery();
        batteryCorners = SolveCorners();
        Agreement.Require(
            [VerifyDistricts().Failure, VerifyBattery().Failure, VerifyCorners().Failure], [null, null, null]);
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Districts")]
    public ParetoFront<long, Districts.Solution> SolveDistricts() => districts.ParetoFront();

    [Benchmark, BenchmarkCategory("Districts")]
    public Verification VerifyDistricts() => districts.Verify(districtsFront!);

    [Benchmark(Baseline = true), BenchmarkCategory("Battery")]
    public ParetoFront<long, KinkedBattery.Solution> SolveBattery() => battery.ParetoFront();

    [Benchmark, BenchmarkCategory("Battery")]
    public Verification VerifyBattery() => battery.Verify(batteryFront!);

    [Benchmark(Baseline = true), BenchmarkCategory("Corners")]
    public ParetoFront<long, KinkedBattery.Solution> SolveCorners() => battery.ParetoCorners();

    [Benchmark, BenchmarkCategory("Corners")]
    public Verification VerifyCorners() => battery.Verify(batteryCorners!);
}
