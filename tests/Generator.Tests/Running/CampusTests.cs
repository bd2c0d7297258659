using MConvex.Generator.Tests.Models;

namespace MConvex.Generator.Tests.Running;

public class CampusTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Both_fronts_and_the_oracle_match_enumeration(int seed)
    {
        var model = Create(seed);
        var expected = new Enumeration<decimal>(
            [(-2, 2), (0, model.Licences), (0, 2), .. model.Rooms.Select(room => (0, room.Seats))],
            x => Cost(model, x));
        int?[] ranks = [null, 5, 2, .. model.Rooms.Select(room => (int?)room.Noise)];

        var (pareto, lexicographic) = (model.ParetoFront(), model.LexicographicFront());

        Assert.Equal(
            expected.ParetoFront(at => at == 0 || (at >= 3 && model.Rooms[at - 3].Seats < 2)),
            pareto.Select(point => (point.Cost, point.Count)));
        Assert.Equal(
            expected.LexicographicFront(at => ranks[at])
                .Select(point => (point.Cost, string.Join(' ', point.Counts))),
            lexicographic.Select(point => (point.Cost, string.Join(' ', point.Counts))));
        Assert.Equal(
            lexicographic.Select(point => point.Cost), model.StreamLexicographicFront().Select(point => point.Cost));
        Assert.All(lexicographic, point => Assert.Equal(point.Cost, Cost(model, Amounts(point.Solution))));
        OracleAssert.Matches(expected, model.CreateOracle());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Single_answers_against_ranks_are_points_of_the_verified_front(int seed)
    {
        var model = Create(seed);

        var front = model.LexicographicFront();

        Assert.All(front, point => Assert.Equal(point.Cost, model.CheapestWithCountsAtMost(point.Counts).Cost));
        Assert.Equal(front[^1].Counts, model.CheapestWithLeastCounts().Counts);
        Assert.True(model.Verify(front).Passed);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_sum_of_a_solution_adds_up(int seed)
    {
        var model = Create(seed);
        foreach (var solution in model.ParetoFront().Select(point => point.Solution))
        {
            var x = Amounts(solution);
            var floors = Floors(model, x);

            Assert.Equal(
                (x[0] + x[1], x[0] + x[1] + x[2], x.Sum()), (solution.Away, solution.OffSite, solution.Students));
            Assert.Equal(floors, solution.Floor.ToDictionary());
            Assert.Equal(
                floors.Where(floor => floor.Key < 2).Sum(floor => floor.Value),
                solution.Wing.GetValueOrDefault("Low"));
        }
    }

    [Fact]
    public void Apply_leaves_init_only_elements_alone()
    {
        var model = new Campus { Rooms = [], Licences = 3, Students = Bounds.Exactly(4), Annex = 7 };
        var solution = model.Minimize().Solution;

        model.Apply(solution);

        Assert.Equal((solution.Exchange, solution.Remote, 7), (model.Exchange, model.Remote, model.Annex));
        Assert.NotEqual(0, model.Remote);
    }

    [Fact]
    public void A_vouched_cost_shows_in_the_result() =>
        Assert.Equal(Convexity.Vouched, Create(0).Minimize().Info.Convexity);

    [Fact]
    public void The_oracle_allocates_nothing() =>
        OracleAssert.AllocatesNothing<decimal, Campus.Oracle>(Create(1).CreateOracle());

    private static Campus Create(int seed)
    {
        var random = new Random(seed);
        int?[] floors = [0, 1, 1, 3, null];
        Noise?[] noises = [Noise.Loud, Noise.Mild, null];
        return new Campus
        {
            Licences = random.Next(1, 4),
            Students = seed % 2 is 0 ? Bounds.Exactly(random.Next(1, 5)) : new Bounds(2, random.Next(4, 9)),
            Rooms =
            [
                .. Enumerable.Range(0, 4).Select(_ =>
                    new Room(floors[random.Next(5)], random.Next(4) / 4m, random.Next(1, 3), noises[random.Next(3)])),
            ],
        };
    }

    private static long[] Amounts(Campus.Solution solution) =>
        [solution.Exchange, solution.Remote, solution.Annex, .. solution.Rooms];

    private static Dictionary<int, long> Floors(Campus model, long[] x) => model.Rooms.Zip(x.Skip(3))
        .Where(pair => pair.First.Floor is not null)
        .GroupBy(pair => pair.First.Floor!.Value)
        .ToDictionary(floor => floor.Key, floor => floor.Sum(pair => pair.Second));

    private static decimal? Cost(Campus model, long[] x)
    {
        var (away, total, floors) = (x[0] + x[1], x.Sum(), Floors(model, x));
        if (away > 3 || away + x[2] is < -1 or > 4 || total < model.Students.Min || total > model.Students.Max
            || floors.Any(floor => floor.Value > 4 - floor.Key))
        {
            return null;
        }

        return (x[0] * x[0]) + (x[2] * x[2]) + (0.75m * x[1]) + Math.Abs(away - 1) - (2.5m * total)
            + model.Rooms.Zip(x.Skip(3), (room, students) => (room.Rate * students * students) + students).Sum()
            + (3 * Math.Max(0, floors.Where(floor => floor.Key < 2).Sum(floor => floor.Value) - 2));
    }
}
