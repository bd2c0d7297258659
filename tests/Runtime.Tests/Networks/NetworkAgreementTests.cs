using System.Text.Json.Nodes;

namespace MConvex.Tests.Networks;

public class NetworkAgreementTests
{
    [Fact]
    public void Every_answer_agrees_with_enumeration() => Seeds.Check(500, seed =>
    {
        var model = RandomNetworks.Small(seed);
        var expected = model.Enumerate();
        AgainstEnumeration.OnNetwork(model, expected, 1L).CheckDefault();
        if (seed % 3 == 0)
            AgainstEnumeration.OnNetwork(model, expected, 0.1).CheckDefault();
        if (seed % 5 == 0)
            AgainstEnumeration.OnNetwork(model, expected, 1m / 3).CheckDefault();
    });

    [Fact]
    public void Larger_models_pass_their_check_and_agree_across_cost_types() => Seeds.Check(24, seed =>
    {
        var model = RandomNetworks.Create(seed, elements: 60, width: seed < 12 ? 9 : 300);
        var exact = model.ToNetworkBuilder(1L).Build();

        var minimum = exact.Minimize();
        var points = exact.StreamParetoFront().Take(40).ToList();

        Assert.Null(exact.Verify(minimum).Failure);
        Assert.Equal(minimum.Solution, model.ToNetworkBuilder(0.1).Build().Minimize().Solution);
        Assert.Equal(minimum.Solution, model.ToNetworkBuilder(0.01m).Build().Minimize().Solution);
        Assert.All(points, point => Assert.Equal(point.Cost, model.CostFunction()(point.Solution)));
        Assert.Equal(points[^1].Cost, exact.CheapestWithCount(points[^1].Count).Cost);
    });

    [Fact]
    public void A_long_front_passes_its_check_and_has_corners_where_its_price_rises() => Seeds.Check(40, seed =>
    {
        var problem = RandomNetworks.Create(seed, elements: 80, width: 25).ToNetworkBuilder(1L).Build();

        var front = problem.ParetoFront();
        var corners = front.Where((point, index) =>
            index == 0 || index == front.Count - 1 || front[index - 1].Cost + front[index + 1].Cost > 2 * point.Cost);

        Assert.Null(problem.Verify(front).Failure);
        Assert.Equal(corners.Select(CostAndCount), problem.ParetoCorners().Select(CostAndCount));
        var middle = front[(front.Count - 1) / 2];
        Assert.Equal(middle.Count, problem.LeastCountWithin(middle.Cost).Count);

        static (long, long) CostAndCount(ParetoPoint<long, Allocation> point) => (point.Cost, point.Count);
    });

    [Theory]
    [InlineData("grids.jsonl", 15)]
    [InlineData("flows.jsonl", 0)]
    public void Every_case_matches(string file, int misfits)
    {
        var lines = File.ReadAllLines(Repository.Case(file));
        Assert.True(lines.Length >= 20);
        var refused = 0;
        foreach (var line in lines)
        {
            var model = CaseModel.Parse(line);
            var answers = JsonNode.Parse(line)!;
            var problem = model.ToNetworkBuilder(1L).Build();
            var costOf = model.CostFunction();

            var minimum = problem.Minimize();
            Assert.Equal((long)answers["front"]![0]![0]!, minimum.Cost);
            Assert.Equal(minimum.Cost, costOf(minimum.Solution));
            if (answers["tied"] is JsonArray tied)
                Assert.Equal(tied.Count == 0, minimum.IsUnique);
            if (Record.Exception(() => problem.ParetoFront()) is { } refusal)
            {
                // Two counts that the file says do not fit lie within one row, and so are solved.
                Assert.False((bool?)answers["countFits"]);
                Assert.Contains("ParetoCorners()", Assert.IsType<InvalidModelException>(refusal).Message);
                refused++;
                continue;
            }

            var front = problem.ParetoFront();
            Assert.Equal(answers["front"]!.ToJsonString(), Json(front.Select(point => $"{point.Cost},{point.Count}")));
            Assert.All(front, point =>
                Assert.Equal((point.Cost, point.Count), (costOf(point.Solution), model.CountOf(point.Solution))));
            if (answers["lexicographicFront"] is not { } expected)
                continue;
            var ranked = problem.LexicographicFront();
            Assert.Equal(
                expected.ToJsonString(),
                Json(ranked.Select(point => $"{point.Cost},[{string.Join(',', point.Counts)}]")));
            Assert.All(ranked, point => Assert.Equal(point.Cost, costOf(point.Solution)));
        }

        Assert.Equal(misfits, refused);
    }

    [Fact]
    public void Sets_are_accepted_exactly_when_they_split_into_two_families() => Seeds.ForEach(600, random =>
    {
        int[] masks = [.. Enumerable.Range(0, random.Next(3, 7)).Select(_ => random.Next(64) & random.Next(64))];
        var builder = new NetworkBuilder<long>();
        var elements = Enumerable.Range(0, 6)
            .Select(element => builder.Element($"E{element}", new(0, 1), x => -x))
            .ToArray();
        foreach (var mask in masks)
            builder.Group($"G{mask}", elements.Where((_, element) => (mask >> element & 1) == 1), Bounds.AtMost(1));
        var splits = Enumerable.Range(0, 1 << masks.Length).Any(colours =>
            masks.Index().All(one => masks.Index().All(other =>
                (colours >> one.Index & 1) != (colours >> other.Index & 1) || !Cross(one.Item, other.Item))));

        if (!splits)
        {
            Assert.Contains("odd length", Assert.Throws<InvalidModelException>(builder.Build).Message);
            return;
        }

        var most = Enumerable.Range(0, 64)
            .Where(set => masks.All(mask => int.PopCount(set & mask) <= 1))
            .Max(int.PopCount);
        Assert.Equal(-most, builder.Build().Minimize().Cost);

        static bool Cross(int one, int other) => (one & other) != 0 && (one & ~other) != 0 && (other & ~one) != 0;
    });

    [Fact]
    public void A_conflict_cannot_hold_but_can_without_any_one_bound() => Seeds.Check(300, seed =>
    {
        var feasible = RandomNetworks.Small(seed);
        var shift = 1 + (seed % 9);
        var model = feasible with
        {
            Groups =
                [feasible.Groups[0] with { Min = feasible.Groups[0].Max + shift, Max = 99 }, .. feasible.Groups[1..]],
        };
        if (Record.Exception(() => model.ToNetworkBuilder(1L).Build().Minimize()) is not { } failure)
        {
            Assert.NotEmpty(model.Enumerate().Feasible);
            return;
        }

        var conflict = Assert.IsType<InfeasibleException>(failure).Conflict;
        Assert.Empty(model.Enumerate().Feasible);
        Assert.False(IsFeasibleUnder(conflict));
        Assert.All(conflict, dropped => Assert.True(IsFeasibleUnder(conflict.Where(bound => bound != dropped))));

        bool IsFeasibleUnder(IEnumerable<ConflictingBound> bounds)
        {
            var relaxed = new CaseModel(Only(model.Elements), Only(model.Groups), Only([model.Total])[0])
            {
                Nodes = Only(model.Nodes),
            };
            return Record.Exception(() => relaxed.ToNetworkBuilder(1L).Build().Minimize()) is null;

            Part[] Only(Part[] parts) => Array.ConvertAll(parts, part => part with
            {
                Min = bounds.Where(bound => bound.Name == part.Name).Max(bound => bound.Bounds.Min) ?? -1000,
                Max = bounds.Where(bound => bound.Name == part.Name).Min(bound => bound.Bounds.Max) ?? 1000,
            });
        }
    });

    private static string Json(IEnumerable<string> points) => $"[[{string.Join("],[", points)}]]";
}
