namespace MConvex.Benchmarks.Laminar;

/// <summary>How the time and the memory of the front of districts grow with its size.</summary>
public class GrowthBenchmarks
{
    private Site[] sites = [];

    [Params(10_000, 100_000, 1_000_000)]
    public int Elements { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        sites = Site.Draw(Elements);
        var before = GC.GetTotalMemory(forceFullCollection: true);
        var front = Front();
        var middle = front[front.Count / 2];
        var evaluated = new Districts(sites).CreateOracle().Evaluate([.. middle.Amounts]);
        Agreement.Require([middle.Cost], [evaluated.GetValueOrDefault()]);
        var kept = GC.GetTotalMemory(forceFullCollection: true) - before;
        Console.WriteLine(
            $"// The front has {front.Count} points, and keeps {kept} bytes once a solution has been read.");
    }

    [Benchmark]
    public ParetoFront<long, Districts.Solution> Front() => new Districts(sites).ParetoFront();
}
