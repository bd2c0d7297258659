using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Model;

namespace MConvex.Tests.Networks;

/// <summary>Small models never leave the simplex method, so each method is run here on its own.</summary>
public class NetworkMethodTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    [InlineData(10_000_000)]
    public void Both_methods_find_a_flow_with_potentials_that_prove_it(long width) => Seeds.ForEach(120, random =>
    {
        var nodeCount = random.Next(1, 40);
        var arcCount = random.Next(1, (nodeCount < 8 ? 150 : 6) * nodeCount);
        var network = new Network(nodeCount, Draw(() => random.Next(nodeCount)), Draw(() => random.Next(nodeCount)));
        var least = Draw(() => random.Next(12) == 0 ? random.NextInt64(width) : -random.NextInt64(width));
        var ranges = new Ranges(least, Array.ConvertAll(least, min => Math.Max(min, 0) + random.NextInt64(width + 1)));
        var curvature = random.Next(3);
        var prices = new Curves(width, Draw(() => new Part(
            0,
            0,
            [
                random.Next(curvature + 1),
                random.Next(-99, 99),
                random.Next(2) * random.Next(50),
                random.NextInt64(width),
            ])));
        var context = new SolveContext(null, default);

        var bySimplex = NetworkSimplex<long>.FromScratch(network, ranges, prices, context).Solve();
        var byScaling = FlowSolver.SolveByScaling<Int128>(network, ranges, prices, context);

        // Cost scaling may leave a mix of straight and curved costs on wide ranges to the other method.
        Assert.True(byScaling is not null || (width > 40 && curvature > 0));
        foreach (var solution in new[] { bySimplex, byScaling ?? bySimplex })
        {
            Assert.Equal(bySimplex.IsFeasible, solution.IsFeasible);
            if (solution.IsFeasible)
                AssertProved(network, ranges, prices, solution);
        }

        T[] Draw<T>(Func<T> next) => [.. Enumerable.Range(0, arcCount).Select(_ => next())];
    });

    private static void AssertProved(Network network, Ranges ranges, Curves prices, FlowSolution solution)
    {
        Assert.All(StartingFlow.ExcessesOf(network, solution.Flow), excess => Assert.Equal(0, excess));
        foreach (var (arc, flow) in solution.Flow.Index())
        {
            var tension = solution.Potentials[network.Heads[arc]] - solution.Potentials[network.Tails[arc]];
            Assert.InRange(flow, ranges.Min[arc], ranges.Max[arc]);
            Assert.True(flow == ranges.Max[arc] || tension <= prices.Price(arc, flow, flow + 1));
            Assert.True(flow == ranges.Min[arc] || tension >= prices.Price(arc, flow - 1, flow));
        }
    }

    private sealed class Curves(long width, Part[] costs) : IArcPrices
    {
        public Int128 Steepest => (8 * width * costs.Max(part => part.Cost[0])) + 200;

        public bool Rounds => false;

        public bool AreDoubles => false;

        public bool IsStraight(int arc) => costs[arc].Cost is [0, _, 0, _];

        public Int128 Price(int arc, long low, long high) =>
            (costs[arc].CostAt(high) - costs[arc].CostAt(low)) / (high - low);

        public Int128 Noise(int arc, long low) => 0;

        public long StraightStretch(int arc, long amount, int direction, long room) => Amounts.Farthest(
            room,
            units => UnitPrice(arc, amount + (direction * (units - 1)), direction)
                == UnitPrice(arc, amount, direction));

        private long UnitPrice(int arc, long from, int direction) =>
            costs[arc].CostAt(from + direction) - costs[arc].CostAt(from);
    }
}
