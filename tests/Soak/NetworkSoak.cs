namespace MConvex.Soak;

/// <summary>Holds minima, fronts, corners and refusals of mid-sized networks to OR-Tools' min-cost flow.</summary>
internal static class NetworkSoak
{
    private const int SampledPoints = 4;

    public static void Run(int count, int firstSeed)
    {
        var infeasible = 0;
        Seeds.Check(count, first: firstSeed, check: seed =>
        {
            var network = new PlantedNetwork(seed);
            var problem = network.Model.ToNetworkBuilder(1L).Build();
            if (CheapestOfAll(network) is not { } least)
            {
                Assert.Throws<InfeasibleException>(() => problem.Minimize());
                infeasible++;
                return;
            }

            var minimum = problem.Minimize();
            Assert.Equal(least, minimum.Cost);
            Assert.Equal(least, network.Model.CostFunction()(minimum.Solution));
            Assert.Null(problem.Verify(minimum).Failure);
            Assert.Equal(minimum.Solution, network.Model.ToNetworkBuilder(0.1).Build().Minimize().Solution);
            CheckFront(network, problem, least);
        });
        Console.WriteLine(
            $"{count} mid-sized networks agree with OR-Tools min-cost flow; {infeasible} of them are infeasible.");
    }

    private static long? CheapestOfAll(PlantedNetwork network)
    {
        var arcs = network.Arcs.Select(arc => arc with { From = Math.Max(arc.From, FlowPeer.FreeSource) });
        using var peer = new FlowPeer([.. arcs]);
        return peer.CheapestWithCount(0);
    }

    private static void CheckFront(PlantedNetwork network, Problem<long> problem, long least)
    {
        using var peer = new FlowPeer(network.Arcs);
        var costOf = network.Model.CostFunction();
        var front = problem.ParetoFront();
        Assert.Equal(least, front[0].Cost);
        Assert.True(front.Count == 1 || front[1].Cost > least);
        Assert.Null(peer.CheapestWithCount(front[^1].Count - 1));
        for (var sample = 1; sample <= SampledPoints; sample++)
        {
            var point = front[sample * (front.Count - 1) / SampledPoints];
            Assert.Equal(peer.CheapestWithCount(point.Count), point.Cost);
            Assert.Equal((point.Cost, point.Count), (costOf(point.Solution), network.Model.CountOf(point.Solution)));
        }

        var middle = front[front.Count / 2];
        Assert.Equal(middle.Cost, problem.CheapestWithCount(middle.Count).Cost);
        Assert.All(
            problem.ParetoCorners(),
            corner => Assert.Equal(front[(int)(front[0].Count - corner.Count)].Cost, corner.Cost));
    }
}
