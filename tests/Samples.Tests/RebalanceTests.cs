namespace MConvex.Samples.Tests;

public sealed class RebalanceTests
{
    [Fact]
    public void Each_number_of_moves_gives_the_evenness_that_enumeration_gives()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 20; trial++)
        {
            // The last broker is retired, and a broker or a rack may start above its limit.
            long[] capacities = [random.Next(4, 8), random.Next(4, 8), random.Next(4, 8), 6, 0];
            var brokers = capacities
                .Select((capacity, at) => new Broker($"B{at}", at < 2 ? "North" : "South", capacity, random.Next(4)))
                .ToList();
            var total = brokers.Sum(broker => broker.Partitions);
            var placements = new Enumeration<double>([.. capacities.Select(capacity => (0L, capacity))], held =>
                held.Sum() == total && held[..2].Sum() <= 8 && held[2..].Sum() <= 8
                    ? held[..4].Select((count, at) => (double)count * count / capacities[at]).Sum()
                        - (double)total * total / capacities.Sum()
                    : null).Feasible;

            var front = new Cluster(brokers, mostInRack: 8).ParetoFront();
            Assert.Equal(placements.Min(placement => Moves(placement.Point)), front[^1].Count);
            Assert.Equal(placements.Min(placement => placement.Cost), front[0].Cost, tolerance: 1e-9);
            Assert.All(front, point => Assert.Equal(
                placements.Where(other => Moves(other.Point) <= point.Count).Min(other => other.Cost),
                point.Cost,
                tolerance: 1e-9));

            long Moves(long[] held) => held.Select((count, at) => Math.Max(0, count - brokers[at].Partitions)).Sum();
        }
    }

    [Fact]
    public void The_fewest_moves_only_empty_the_retired_broker() => Assert.Contains(
        "Moves: 7. cedar −7, larch +7.", BuiltSample.Run("Rebalance", "--moves", "7").Succeeded());
}
