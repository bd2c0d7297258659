namespace MConvex.Benchmarks.Networks;

/// <summary>
/// A whole front on 2,000 lanes against solving each point afresh. The peer solves a spread of the points, and its time
/// for one is scaled up to all of them.
/// </summary>
public class NetworkFrontBenchmarks
{
    private const int SampledPoints = 8;

    private Transport transport = new([], [], []);
    private long[] counts = [];

    [Params(false, true)]
    public bool IsCurved { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        transport = Transport.Sparse(200, 2000, range: 100, IsCurved, spareShare: 0.5);
        var front = Front();
        var sampled = Enumerable.Range(0, SampledPoints)
            .Select(point => front[point * (front.Count - 1) / (SampledPoints - 1)])
            .ToArray();
        counts = Array.ConvertAll(sampled, point => point.Count);
        Agreement.Require(sampled.Select(point => point.Cost), OrToolsForOnePoint());
        Console.WriteLine($"// The front has {front.Count} points.");
    }

    [Benchmark]
    public ParetoFront<long, QuadraticShipping.Solution> Front() => new QuadraticShipping(transport).ParetoFront();

    [Benchmark(OperationsPerInvoke = SampledPoints)]
    public long[] OrToolsForOnePoint() => Array.ConvertAll(counts, count => TransportPeer.LeastCost(transport, count));

    /// <summary>The least that a point of our own would take afresh.</summary>
    [Benchmark]
    public long Minimize() => new QuadraticShipping(transport).Minimize().Cost;
}
