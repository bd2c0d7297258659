using MConvex.Benchmarks.Laminar;

namespace MConvex.Benchmarks.Objectives;

[SeparableConvex]
public partial class MovedSites(Site[] sites)
{
    [Elements] public Site[] All { get; } = sites;
    [Total] public long Units => 10L * All.Length;

    [Bounds(nameof(All))] static Bounds Room => new(0, Site.Capacity);
    [Cost(nameof(All))] static long Miss(Site site, long amount) => site.CostAt(amount);
    [Baseline(nameof(All))] static int Today(Site site) => site.IsCounted ? 0 : Site.Capacity;
}

/// <summary>A front against moves beside one against a count, each with about five points a site.</summary>
public class MovesBenchmarks
{
    private readonly Site[] sites = Site.Draw(10_000);

    [GlobalSetup]
    public void Setup() => Agreement.Require([Moves()[0].Cost, Moves()[^1].Count], [Count()[0].Cost, 0]);

    [Benchmark(Baseline = true)]
    public ParetoFront<long, Sites.Solution> Count() => new Sites(sites).ParetoFront();

    [Benchmark]
    public ParetoFront<long, MovedSites.Solution> Moves() => new MovedSites(sites).ParetoFront();
}
