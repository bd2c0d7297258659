using System.Text.Json.Nodes;
using MConvex.Generator.Tests.Compiling;

using Points = System.Collections.Generic.IEnumerable<(long Cost, long[] Counts, long[] Amounts)>;

namespace MConvex.Generator.Tests.Running;

/// <summary>
/// Writes each small laminar case as a model with named elements, and solves it in every way that applies.
/// </summary>
public class CaseFileTests
{
    private static readonly JsonNode[] Cases =
        [.. File.ReadLines(Repository.Case("laminar-small.jsonl")).Select(line => JsonNode.Parse(line)!)];

    private static readonly Lazy<Func<int, string, Algorithm, Points>> Solve = new(() =>
        Build.Probe<Func<int, string, Algorithm, Points>>(TestCompiler.Compile(CaseSource.Write(Cases))));

    public static TheoryData<int> Lines => [.. Enumerable.Range(0, Cases.Length)];

    [Theory]
    [MemberData(nameof(Lines))]
    public void Every_algorithm_that_applies_gives_the_known_answer(int line)
    {
        var model = Cases[line];
        var elements = model["elements"]!.AsArray();
        var isBinary = elements.All(element => (long)element!["min"]! >= 0 && (long)element["max"]! <= 1);
        var hasFixedTotal = (long)model["total"]!["min"]! == (long)model["total"]!["max"]!;
        var ranks = elements.Select(element => (int?)element!["rank"]).ToList();
        var front = model["front"]!.AsArray().Select(point => $"{point![0]}: {point[1]}").ToList();
        var lexicographic = model["lexicographicFront"]!.AsArray()
            .Select(point => $"{point![0]}: {string.Join(' ', point[1]!.AsArray())}").ToList();

        Check("Minimize", [$"{model["front"]![0]![0]}: "], _ => [],
            [Algorithm.SteepestDescent, Algorithm.Scaling, isBinary ? Algorithm.Greedy : null]);
        Check("ParetoFront", front, x => [x.Where((_, at) => (bool)elements[at]!["counted"]!).Sum()],
            [Algorithm.FullScan, hasFixedTotal ? Algorithm.TargetedScan : null]);
        Check("LexicographicFront", lexicographic,
            x => Ranks.Counts(ranks, x),
            [Algorithm.ShortestPaths, isBinary ? Algorithm.Intersection : null]);

        void Check(string member, List<string> expected, Func<long[], long[]> counts, Algorithm?[] others)
        {
            foreach (var algorithm in others.OfType<Algorithm>().Concat([Algorithm.Automatic, Algorithm.Tree]))
            {
                var points = Solve.Value(line, member, algorithm).ToList();
                Assert.Equal(expected, points.Select(point => $"{point.Cost}: {string.Join(' ', point.Counts)}"));
                Assert.All(points, point => Assert.Equal(point.Cost, Cost(model, point.Amounts)));
                Assert.All(points, point => Assert.Equal(point.Counts, counts(point.Amounts)));
            }
        }
    }

    private static long Cost(JsonNode model, long[] x)
    {
        var elements = model["elements"]!.AsArray();
        var amounts = elements.Zip(x).ToDictionary(pair => (string)pair.First!["name"]!, pair => pair.Second);
        var cost = Term(model["total"]!, x.Sum()) + elements.Zip(x, (element, amount) => Term(element!, amount)).Sum();
        foreach (var group in model["groups"]!.AsArray())
        {
            var sum = amounts[(string)group!["name"]!] =
                group["members"]!.AsArray().Sum(name => amounts[(string)name!]);
            cost += Term(group, sum);
        }

        return cost;
    }

    private static long Term(JsonNode part, long x)
    {
        Assert.InRange(x, (long)part["min"]!, (long)part["max"]!);
        var c = part["cost"]!.AsArray().Select(value => (long)value!).ToList();
        return (c[0] * x * x) + (c[1] * x) + (c[2] * Math.Abs(x - c[3]));
    }
}
