using System.Text.Json.Nodes;

namespace MConvex.Tests.Laminar;

public class CaseFileTests
{
    [Theory]
    [InlineData("laminar-small.jsonl", Algorithm.Automatic, 40)]
    [InlineData("laminar-small.jsonl", Algorithm.FullScan, 40)]
    [InlineData("laminar-small.jsonl", Algorithm.TargetedScan, 10)]
    [InlineData("laminar-medium.jsonl", Algorithm.Automatic, 6)]
    [InlineData("laminar-medium.jsonl", Algorithm.FullScan, 6)]
    [InlineData("laminar-medium.jsonl", Algorithm.TargetedScan, 1)]
    public void Every_front_matches(string file, Algorithm algorithm, int leastCases)
    {
        var cases = Cases(file)
            .Where(each => algorithm != Algorithm.TargetedScan || each.Model.Total.Min == each.Model.Total.Max)
            .ToList();
        Assert.True(cases.Count >= leastCases, $"Only {cases.Count} cases apply.");
        foreach (var (model, answers) in cases)
        {
            var front = model.ToProblem().ParetoFront(new() { Algorithm = algorithm });
            var costOf = model.CostFunction();

            Assert.Equal(answers["front"]!.ToJsonString(), Json(front.Select(point => $"{point.Cost},{point.Count}")));
            Assert.All(front, point =>
                Assert.Equal((point.Cost, point.Count), (costOf(point.Solution), model.CountOf(point.Solution))));
        }
    }

    [Theory]
    [InlineData(Algorithm.Automatic, 40)]
    [InlineData(Algorithm.ShortestPaths, 40)]
    [InlineData(Algorithm.Intersection, 10)]
    public void Every_lexicographic_front_matches(Algorithm algorithm, int leastCases)
    {
        var cases = Cases("laminar-small.jsonl")
            .Where(each => algorithm != Algorithm.Intersection || each.Model.IsZeroOne)
            .ToList();
        Assert.True(cases.Count >= leastCases, $"Only {cases.Count} cases apply.");
        foreach (var (model, answers) in cases)
        {
            var front = model.ToProblem().LexicographicFront(new() { Algorithm = algorithm });
            var costOf = model.CostFunction();

            Assert.Equal(
                answers["lexicographicFront"]!.ToJsonString(),
                Json(front.Select(point => $"{point.Cost},[{string.Join(',', point.Counts)}]")));
            Assert.All(front, point => Assert.Equal(point.Cost, costOf(point.Solution)));
            Assert.All(front, point => Assert.Equal(model.CountsOf(point.Solution), point.Counts));
        }
    }

    [Theory]
    [InlineData(Algorithm.Automatic)]
    [InlineData(Algorithm.SteepestDescent)]
    [InlineData(Algorithm.Scaling)]
    [InlineData(Algorithm.Greedy)]
    public void Every_minimum_is_the_start_of_its_front(Algorithm algorithm)
    {
        var cases = Cases("laminar-small.jsonl").Concat(Cases("laminar-medium.jsonl"));
        foreach (var (model, answers) in cases.Where(each => algorithm != Algorithm.Greedy || each.Model.IsZeroOne))
        {
            var minimum = model.ToProblem().Minimize(new() { Algorithm = algorithm });

            Assert.Equal((long)answers["front"]![0]![0]!, minimum.Cost);
            Assert.Equal(minimum.Cost, model.CostFunction()(minimum.Solution));
        }
    }

    private static IEnumerable<(CaseModel Model, JsonNode Answers)> Cases(string file) =>
        File.ReadLines(Repository.Case(file)).Select(line => (CaseModel.Parse(line), JsonNode.Parse(line)!));

    private static string Json(IEnumerable<string> points) => $"[[{string.Join("],[", points)}]]";
}
