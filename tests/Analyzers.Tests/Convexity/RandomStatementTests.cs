using Xunit.Abstractions;

namespace MConvex.Analyzers.Tests.Convexity;

/// <summary>Set MCONVEX_BODIES to try that many bodies. Each batch of them has its own seed.</summary>
public class RandomStatementTests(ITestOutputHelper output)
{
    private const int Batch = 200;
    private const int Trials = 4;

    private static readonly int Bodies =
        Environment.GetEnvironmentVariable("MCONVEX_BODIES") is { } count ? int.Parse(count, null) : Batch;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, Math.Max(1, Bodies / Batch))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Each_verdict_and_each_answer_agrees_with_running_the_body(int seed)
    {
        var random = new Random(seed);
        var generator = new BodyGenerator(random);
        var judged = await CostBatch.Judge(
            [.. Enumerable.Range(0, Batch).Select(_ => generator.NextWithStatements())], skipsErrors: true);
        var answers = SolvedBatch.Build(judged)
            .SelectMany(cost => Enumerable.Range(0, Trials).Select(_ => cost.Try(Site.Draw(random), Site.Draw(random))))
            .ToLookup(result => result.Answer, result => result.Detail);

        var verdicts = judged.CountBy(cost => cost.Verdict).Select(count => $"{count.Key}={count.Value}");
        output.WriteLine(string.Join(' ', verdicts.Concat(answers.Select(kind => $"{kind.Key}={kind.Count()}"))));
        var mistakes =
            judged.Select(cost => cost.Mistake(random)).OfType<string>().Concat(answers[Answer.Wrong]).ToList();
        Assert.True(mistakes.Count == 0, $"{mistakes.Count} mistakes:\n{string.Join('\n', mistakes.Take(12))}");

        // Nearly all bodies must compile, and many be proved and solved, or they would test little.
        Assert.InRange(judged.Count, Batch * 9 / 10, Batch);
        Assert.InRange(judged.Count(cost => cost.Obligations.IsProved), Batch / 10, Batch);
        Assert.InRange(answers[Answer.Right].Count(), Batch / 2, Batch * Trials);
    }
}
