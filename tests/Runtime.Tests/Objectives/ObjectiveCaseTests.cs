using System.Text.Json;
using System.Text.Json.Nodes;

namespace MConvex.Tests.Objectives;

public class ObjectiveCaseTests
{
    [Theory]
    [InlineData("objectives.jsonl")]
    [InlineData("grids.jsonl")]
    public void Corners_match(string file) => ForEachCase(file, (model, answers) =>
        RequireFront(answers["corners"], model, Build(model).ParetoCorners()));

    [Fact]
    public void Moves_match() => ForEachCase("objectives.jsonl", (plain, answers) =>
    {
        var model = plain with { CountsMoves = true };
        RequireFront(answers["movesCorners"], model, Build(model).ParetoCorners());
        if (!(bool)answers["crossing"]!)
            RequireFront(answers["movesFront"], model, Build(model).ParetoFront());
    });

    [Fact]
    public void Priorities_match() => ForEachCase("objectives.jsonl", (plain, answers) =>
    {
        var model = plain with { HasPriorities = true };
        var problem = Build(model);

        RequireEqual(answers["costs"], problem.Minimize().Costs);
        RequireEqual(answers["costCorners"], problem.CostCorners().Select(corner => corner.Costs));
        RequireFront(answers["priorityFront"], model, problem.ParetoFront());
    });

    private static void ForEachCase(string file, Action<CaseModel, JsonNode> check)
    {
        var lines = File.ReadAllLines(Repository.Case(file));
        Assert.True(lines.Length >= 30);
        Seeds.Check(lines.Length, line => check(CaseModel.Parse(lines[line]), JsonNode.Parse(lines[line])!));
    }

    private static Problem<long> Build(CaseModel model) => model.ToNetworkBuilder(1L).Build();

    private static void RequireFront(JsonNode? expected, CaseModel model, ParetoFront<long, Allocation> front)
    {
        RequireEqual(expected, front.Select(point => new[] { point.Cost, point.Count }));
        Assert.All(front, point => Assert.Equal(
            (point.Cost, point.Count), (model.CostFunction()(point.Solution), model.CountOf(point.Solution))));
    }

    private static void RequireEqual<T>(JsonNode? expected, T actual) =>
        Assert.Equal(expected!.ToJsonString(), JsonSerializer.Serialize(actual));
}
