namespace MConvex.Benchmarks.Laminar;

/// <summary>One group's sum at one point of a stored front, both drawn at random.</summary>
public class SumBenchmarks
{
    private const int Reads = 10_000;

    private ParetoFront<long, Districts.Solution>? districts;
    private ParetoFront<long, FreeBattery.Solution>? battery;
    private (double Point, int Element)[] reads = [];

    [Params(1000, 100_000)]
    public int Elements { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        reads = [.. Enumerable.Range(0, Reads).Select(_ => (random.NextDouble(), random.Next(Elements)))];
        districts = new Districts(Site.Draw(Elements)).ParetoFront();
        battery = new FreeBattery(Hour.Draw(Elements, power: 10, capacity: 100)).ParetoFront();
        Agreement.Require(
            reads[..50].Select(read => At(battery, read.Point).Charge[read.Element]),
            reads[..50].Select(read => At(battery, read.Point).Hours.Take(read.Element + 1).Sum()));
    }

    [Benchmark(OperationsPerInvoke = Reads)]
    public long District() => reads.Sum(read => At(districts!, read.Point).District[read.Element / Site.PerDistrict]);

    [Benchmark(OperationsPerInvoke = Reads)]
    public long RunningTotal() => reads.Sum(read => At(battery!, read.Point).Charge[read.Element]);

    private static TSolution At<TSolution>(ParetoFront<long, TSolution> front, double share) =>
        front[(int)(share * front.Count)].Solution;
}
