using Xunit.Abstractions;

namespace MConvex.Analyzers.Tests.Convexity;

/// <summary>Set MCONVEX_BODY_SEEDS to a number above 1 to try that many times as many bodies.</summary>
public class RandomBodyTests(ITestOutputHelper output)
{
    private const int Bodies = 2_000;

    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(1, int.Parse(Environment.GetEnvironmentVariable("MCONVEX_BODY_SEEDS") ?? "1", null))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task No_proof_and_no_refutation_is_false(int seed)
    {
        var random = new Random(seed);
        var generator = new BodyGenerator(random);
        var judged =
            await CostBatch.Judge([.. Enumerable.Range(0, Bodies).Select(_ => generator.Next())], skipsErrors: true);

        var counts = judged.CountBy(cost => cost.Verdict).ToDictionary();
        output.WriteLine(string.Join(", ", counts.Select(count => $"{count.Key}: {count.Value}").Order()));
        var mistakes = judged.Select(cost => cost.Mistake(random)).OfType<string>().ToList();
        Assert.True(mistakes.Count == 0, $"{mistakes.Count} mistakes:\n{string.Join('\n', mistakes.Take(12))}");

        // Every verdict must be common, or the bodies would test little.
        Assert.Equal(
            ["given", "MCX012", "MCX013", "MCX014", "proved"], counts.Keys.Order(StringComparer.OrdinalIgnoreCase));
        Assert.All(counts.Values, count => Assert.InRange(count, Bodies / 100, Bodies / 2));
    }
}
