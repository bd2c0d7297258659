namespace MConvex.Generator.Tests.Objectives;

public partial class CornerTests
{
    [Fact]
    public void Corners_on_a_network_match_enumeration()
    {
        var random = new Random(4);
        for (var round = 0; round < 20; round++)
        {
            Lane[] lanes =
            [
                .. Enumerable.Range(0, 6)
                    .Select(at => new Lane(at / 3, at % 3, random.Next(9), random.Next(9), random.Next(3))),
            ];
            var all = new Enumeration<long>([.. lanes.Select(_ => (0, 3))], x => IsFeasible(x) ? Money(x) : null);
            var cleanest = all.Feasible.Min(solution => Fumes(solution.Point));
            var clean = new Enumeration<long>(
                [.. lanes.Select(_ => (0, 3))], x => IsFeasible(x) && Fumes(x) == cleanest ? Money(x) : null);
            var model = new Haulage(lanes);

            Assert.Equal([cleanest, clean.Minimum], model.Minimize().Costs);
            Assert.Equal(
                Trades.Corners(Trades.Front(all.Feasible.Select(solution => (solution.Cost, Fumes(solution.Point))))),
                model.CostCorners().Select(corner => (corner.Costs[1], corner.Costs[0])));
            Assert.Equal(
                Trades.Corners(Trades.AgainstMoves(clean, [.. lanes.Select(lane => lane.Today)])),
                model.ParetoCorners().Select(corner => (corner.Cost, corner.Count)));

            long Money(long[] x) => lanes.Zip(x, (lane, loads) => lane.Rate * loads * loads).Sum();
            long Fumes(long[] x) => lanes.Zip(x, (lane, loads) => lane.Fumes / 4 * loads).Sum();
        }
    }

    private static bool IsFeasible(long[] x) =>
        x.Chunk(3).All(depot => depot.Sum() <= 5) && Enumerable.Range(0, 3).All(shop => x[shop] + x[shop + 3] is 3);

    private sealed record Lane(int Depot, int Shop, long Rate, long Fumes, int Today);

    [NetworkConvex]
    private sealed partial class Haulage(Lane[] lanes)
    {
        [Elements] public Lane[] Lanes { get; } = lanes;
        [Baseline(nameof(Lanes))] static int Today(Lane lane) => lane.Today;
        [Cost(nameof(Lanes), Priority = -1)] static long Money(Lane lane, long loads) => lane.Rate * loads * loads;
        [Cost(nameof(Lanes))] static long Fumes(Lane lane, long loads) => lane.Fumes / 4 * loads;

        [GroupBy(nameof(Lanes))] static int Depot(Lane lane) => lane.Depot;
        [Bounds(nameof(Depot))] static Bounds Stock => Bounds.AtMost(5);
        [GroupBy(nameof(Lanes))] static int Shop(Lane lane) => lane.Shop;
        [Bounds(nameof(Shop))] static Bounds Demand => Bounds.Exactly(3);
    }
}
