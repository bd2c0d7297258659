using Google.OrTools.Graph;

namespace MConvex.Benchmarks.Laminar;

/// <summary>
/// The front of districts against OR-Tools' min-cost flow. The peer solves a spread of the points, and its time for one
/// is scaled up to all of them. Its graph is built once, outside the timing.
/// </summary>
public class FlowBenchmarks : IDisposable
{
    private const int SampledPoints = 16;
    private const int CountedSource = 0;
    private const int FreeSource = 1;
    private const int Sink = 2;

    private readonly Site[] sites = Site.Draw(1000);
    private readonly MinCostFlow flow = new();
    private long[] counts = [];

    [GlobalSetup]
    public void Setup()
    {
        var firstDistrict = Sink + 1;
        foreach (var site in sites)
        {
            for (var unit = 0; unit < Site.Capacity; unit++)
                flow.AddArcWithCapacityAndUnitCost(
                    site.IsCounted ? CountedSource : FreeSource,
                    firstDistrict + site.District,
                    1,
                    site.CostAt(unit + 1) - site.CostAt(unit));
        }

        for (var district = 0; district <= sites[^1].District; district++)
        {
            for (var unit = 0; unit < Districts.Cap; unit++)
                flow.AddArcWithCapacityAndUnitCost(firstDistrict + district, Sink, 1, (2 * unit) + 1);
        }

        var front = Front();
        var sampled = Enumerable.Range(0, SampledPoints)
            .Select(point => front[point * (front.Count - 1) / (SampledPoints - 1)])
            .ToArray();
        counts = Array.ConvertAll(sampled, point => point.Count);
        Agreement.Require(sampled.Select(point => point.Cost), FlowForOnePoint());
        Console.WriteLine($"// The front has {front.Count} points.");
    }

    [Benchmark]
    public ParetoFront<long, Districts.Solution> Front() => new Districts(sites).ParetoFront();

    [Benchmark(OperationsPerInvoke = SampledPoints)]
    public long[] FlowForOnePoint() => Array.ConvertAll(counts, count =>
    {
        var total = 10L * sites.Length;
        flow.SetNodeSupply(CountedSource, count);
        flow.SetNodeSupply(FreeSource, total - count);
        flow.SetNodeSupply(Sink, -total);
        return flow.Solve() == MinCostFlowBase.Status.OPTIMAL
            ? flow.OptimalCost() + sites.Sum(site => site.CostAt(0))
            : -1;
    });

    public void Dispose()
    {
        flow.Dispose();
        GC.SuppressFinalize(this);
    }
}
