using System.Text.RegularExpressions;
using MConvex.Analyzers.Tests.Rules;

namespace MConvex.Analyzers.Tests.Convexity;

public partial class CookbookTests
{
    [Fact]
    public Task The_recipes_build_silently() =>
        RuleCheck.AssertValid(Read("tests/Analyzers.Tests/Convexity/Cookbook.cs"));

    [Fact]
    public async Task The_costs_listed_as_not_convex_are_refuted_with_the_numbers_given()
    {
        var rows = NotConvexRow().Matches(Read("docs/cookbook.md"));
        var judged = await CostBatch.Judge(
            [.. rows.Select(row => new CostCase("double", "int", "0..200", row.Groups[1].Value))]);

        Assert.NotEmpty(rows);
        Assert.All(judged.Zip(rows), pair =>
        {
            Assert.Equal("MCX012", pair.First.Verdict);
            Assert.Contains(pair.Second.Groups[2].Value + ". ", pair.First.Message, StringComparison.Ordinal);
        });
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(Repository.Root, path));

    [GeneratedRegex(@"^\| [^|]+ \| `([^`]+)` \| (unit [^|]+) \|", RegexOptions.Multiline)]
    private static partial Regex NotConvexRow();
}
