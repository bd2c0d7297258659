namespace MConvex.Benchmarks.Networks;

/// <summary>A minimum, from the data to the answer, against OR-Tools' min-cost flow with its graph building.</summary>
public class NetworkMinimumBenchmarks
{
    private Transport transport = new([], [], []);

    /// <summary>
    /// In a tight transport the plants must send all that they have. In the others they have 30% to spare.
    /// </summary>
    [Params("assignment", "transport", "tight transport", "quadratic", "tight quadratic")]
    public string Shape { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        var spareShare = Shape.StartsWith("tight", StringComparison.Ordinal) ? 0 : 0.3;
        transport = Shape switch
        {
            "assignment" => Transport.Assignment(500),
            "transport" or "tight transport" =>
                Transport.Sparse(10_000, 100_000, range: 100, isCurved: false, spareShare),
            _ => Transport.Sparse(900, 9000, range: 100, isCurved: true, spareShare),
        };
        Agreement.Require([Minimize()], [OrTools()]);
    }

    [Benchmark(Baseline = true)]
    public long Minimize() => transport.Lanes[0].Curvature == 0
        ? new LinearShipping(transport).Minimize().Cost
        : new QuadraticShipping(transport).Minimize().Cost;

    [Benchmark]
    public long OrTools() => TransportPeer.LeastCost(transport);
}
