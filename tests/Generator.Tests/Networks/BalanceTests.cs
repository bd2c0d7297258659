using MConvex.Generator.Tests.Models;

namespace MConvex.Generator.Tests.Networks;

public partial class BalanceTests
{
    private static readonly string[] Towns = ["Ayr", "Bath", "Cork"];

    [Fact]
    public void Flows_with_loops_and_parallel_lanes_match_enumeration()
    {
        var random = new Random(8);
        var solved = 0;
        for (var round = 0; round < 40; round++)
        {
            Lane[] lanes = [.. Enumerable.Range(0, 6).Select(_ => RandomLane(random))];
            var demand = Towns.ToDictionary(town => town, _ => random.Next(-1, 3));
            var expected = new Enumeration<decimal>(
                [.. lanes.Select(lane => (0, lane.Capacity))], x => Cost(lanes, demand, x));
            var model = new Shipping(lanes, demand);
            if (expected.Feasible.Count is 0)
            {
                Assert.Throws<InfeasibleException>(() => model.Minimize());
                continue;
            }

            var minimum = model.Minimize();

            Assert.Equal(expected.Minimum, minimum.Cost);
            Assert.Equal(minimum.Cost, Cost(lanes, demand, minimum.Solution.Lanes));
            Assert.All(Towns, town => Assert.Equal(demand[town], minimum.Solution.Town[town]));
            solved++;
        }

        Assert.InRange(solved, 8, 39);
    }

    [Fact]
    public void A_balance_takes_a_cost_on_either_side_of_zero_and_keys_from_several_members()
    {
        var minimum = new Levelling().Minimize();

        Assert.Equal([-3, 3, 0, 0], minimum.Solution.Day.OrderBy(pair => pair.Key).Select(pair => pair.Value));
        Assert.Equal(23.5, minimum.Cost);
    }

    private static Lane RandomLane(Random random) =>
        new(Towns.ElementAtOrDefault(random.Next(5)), Towns[random.Next(3)], random.Next(1, 4), random.Next(9) / 4m);

    private static decimal? Cost(Lane[] lanes, Dictionary<string, int> demand, IReadOnlyList<long> x)
    {
        var loads = lanes.Zip(x, (lane, amount) => (Lane: lane, Amount: amount)).ToList();
        return Towns.All(town => Sum(lane => lane.To == town) - Sum(lane => lane.From == town) == demand[town])
            ? loads.Sum(load => load.Lane.Rate * load.Amount * load.Amount)
            : null;

        long Sum(Func<Lane, bool> includes) => loads.Where(load => includes(load.Lane)).Sum(load => load.Amount);
    }

    /// <summary>Monday has 6 jobs, which may be put off until Tuesday.</summary>
    [NetworkConvex]
    private sealed partial class Levelling
    {
        [Elements] public DayOfWeek[] Postponed { get; } = [DayOfWeek.Monday];
        [Bounds(nameof(Postponed))] static Bounds Some => new(0, 6);
        [Cost(nameof(Postponed))] static double Delay(long jobs) => (1.5 * jobs) + 1;

        [Balance(nameof(Postponed))] static (DayOfWeek, DayOfWeek?) Day(DayOfWeek day) => (day, day + 1);
        [Keys(nameof(Day))] static DayOfWeek[] Midweek => [DayOfWeek.Wednesday];
        [Keys(nameof(Day))] static HashSet<DayOfWeek> Late => [DayOfWeek.Friday, DayOfWeek.Wednesday];
        [Bounds(nameof(Day))] static Bounds Any => new(-9, 9);

        [Cost(nameof(Day))]
        static double Load(DayOfWeek day, long added) => Math.Pow(added + (day is DayOfWeek.Monday ? 6 : 0), 2);
    }
}
