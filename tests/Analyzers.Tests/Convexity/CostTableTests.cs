namespace MConvex.Analyzers.Tests.Convexity;

/// <summary>Tables of bodies with their verdicts. Each verdict is also held against the compiled body.</summary>
public class CostTableTests
{
    [Fact]
    public async Task A_convex_row_is_proved_and_any_other_is_refuted_where_it_first_fails()
    {
        var rows = Rows("cost-bodies.tsv");
        var judged =
            await CostBatch.Judge([.. rows.Select(row => new CostCase(row[0], "int", $"{row[1]}..{row[2]}", row[4]))]);

        Assert.All(judged.Zip(rows), pair =>
        {
            var (cost, violation) = (pair.First, pair.Second[3]);
            Assert.Null(cost.Mistake(new Random(1)));
            if (violation == "-")
            {
                Assert.True(cost.Verdict == "proved", cost.ToString());
                return;
            }

            // A product that wraps makes the amount before it a violation.
            Assert.True(cost.Verdict is "MCX012" or "MCX014", cost.ToString());
            Assert.Equal(long.Parse(violation, null), cost.Amount - (cost.Verdict == "MCX014" ? 1 : 0));
        });
    }

    [Fact]
    public async Task An_everyday_cost_gets_its_verdict()
    {
        var rows = Rows("everyday-costs.tsv");
        var judged = await CostBatch.Judge([.. rows.Select(row => new CostCase(row[1], row[2], row[3], row[4]))]);

        var random = new Random(2);
        var mistakes = judged.Zip(rows, (cost, row) =>
            (cost.Verdict is "proved" or "given" ? "silent" : cost.Verdict) != row[0] ? $"Not {row[0]}: {cost}"
            : row[0] == "silent" && !AcceptsUsualData(cost) ? $"Its checks refuse usual data: {cost}"
            : cost.Mistake(random));
        var report = string.Join('\n', mistakes.OfType<string>());
        Assert.True(report.Length == 0, report);
    }

    private static bool AcceptsUsualData(JudgedCost cost)
    {
        var (site, (min, max)) = (new Site(), cost.Case.Declared ?? (1, 90));

        // The runtime trims an end at which the cost is infinite.
        while (cost.Compiled.Cost(site, min) is double.PositiveInfinity)
            min++;
        while (cost.Compiled.Cost(site, max) is double.PositiveInfinity)
            max--;
        return cost.Compiled.Fits(site, min, max) && cost.Compiled.Holds(site, min, max);
    }

    private static List<string[]> Rows(string file) =>
        [.. File.ReadLines(Repository.Case(file)).Skip(1).Select(line => line.Split('\t'))];
}
