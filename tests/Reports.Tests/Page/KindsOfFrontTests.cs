using System.Globalization;
using Xunit.Abstractions;

namespace MConvex.Reports.Tests.Page;

[Collection(nameof(Chromium))]
public sealed class KindsOfFrontTests(Chromium chromium, ITestOutputHelper output)
{
    [SkippableFact]
    public async Task Every_point_of_a_lexicographic_front_shows_its_own_plan_on_the_way_back()
    {
        var front = Fronts.Ranked();
        await using var tab = await chromium.Open(front.ToReport(), $"#point={front.Count}");
        foreach (var point in front.Reverse())
        {
            Assert.Equal(point.Cost, Number(await tab.Text("#cost")));
            Assert.Equal(point.Amounts, await Amounts(tab));
            await tab.Press("ArrowLeft");
        }

        await tab.Type("#count-0", "2");
        await tab.Type("#count-1", "5");
        Assert.Equal(front.First(point => point.Counts is [<= 2, <= 5]).Amounts, await Amounts(tab));
    }

    [SkippableFact]
    public async Task Between_corners_the_price_is_for_one_unit()
    {
        await using var tab = await chromium.Open(Fronts.Corners().ToReport());
        await tab.Type("#count-0", "2.5M");
        Assert.Equal("2,000,000", await tab.Text("#rank-0"));
        Assert.Equal("+3", await tab.Text("#price"));
        Assert.Contains("may fit better", await tab.Text("#limit-note"));
        Assert.DoesNotContain("missing", await tab.Text("#caveats"));
    }

    [SkippableFact]
    public async Task Corners_with_gaps_say_so()
    {
        await using var tab = await chromium.Open(Fronts.Misfit().ToReport());
        Assert.Contains("Points between them may be missing", await tab.Text("#caveats"));
        Assert.Equal("Row 0|1|0|0|1", (await tab.Rows("#grid"))[1]);
    }

    [SkippableFact]
    public async Task One_cost_is_traded_against_another()
    {
        var front = new Shops().CostCorners();
        await using var tab = await chromium.Open(front.ToReport());
        await tab.Type("#count-0", "400");
        var expected = front.First(corner => corner.Costs[0] <= 400);

        Assert.Equal(expected.Costs, [Number(await tab.Text("#rank-0")), Number(await tab.Text("#cost"))]);
        Assert.Equal("Rent", await tab.Text("dt"));
        Assert.Contains("may be missing", await tab.Text("#caveats"));
    }

    [SkippableFact]
    public async Task A_spanning_tree_shows_the_links_that_are_chosen()
    {
        var links = from one in Enumerable.Range(0, 10) from other in Enumerable.Range(0, one) select (one, other);
        var front = Matroid.Graphic(links.ToArray(), link => link.one, link => link.other)
            .SpanningTrees()
            .WithCost(link => (long)(link.one + link.other), counted: link => link.other == 0)
            .ParetoFront();
        await using var tab = await chromium.Open(front.ToReport());
        Assert.Equal(Enumerable.Repeat(1L, 9), await Amounts(tab));
    }

    [SkippableFact]
    public async Task A_front_of_one_point_and_no_count_has_a_plan()
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("Only", Bounds.Exactly(2), units => 1e-30 * units);
        var problem = Problem<double>.FromOracle(builder.CreateOracle(), rank: _ => null);
        await using var tab = await chromium.Open(problem.LexicographicFront().ToReport());
        Assert.Equal("2.00000e−30", await tab.Text("#cost"));
        Assert.Equal(["Only|2|"], await tab.Rows());
    }

    [SkippableFact]
    public async Task A_thinned_front_says_so_and_keeps_its_knee_its_plans_and_its_prices()
    {
        var front = Fronts.Wide(6, 400_000);
        await using var tab = await chromium.Open(front.ToReport());
        var opening = await tab.Page.EvaluateExpressionAsync<double>(
            "new Promise(done => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))");
        output.WriteLine($"The page opened in {opening:N0} ms.");
        Assert.Contains(FormattableString.Invariant($"of its {front.Count:N0} points"), await tab.Text("#caveats"));

        await tab.Page.ClickAsync("#landmarks button:nth-child(2)");
        Assert.Equal(front.Knee().Amounts, await Amounts(tab));

        await tab.Type("#count-0", "1000");
        var index = (int)(front[0].Count - Number(await tab.Text("#rank-0")));
        Assert.InRange(front[index].Count, 997, 1_000);
        Assert.Equal(front[index].Amounts, await Amounts(tab));
        Assert.Equal(front[index + 1].Change.Price, Number(await tab.Text("#price")));
    }

    private static long Number(string text) => long.Parse(text, NumberStyles.Number, CultureInfo.InvariantCulture);

    private static async Task<IEnumerable<long>> Amounts(Tab tab) =>
        (await tab.Rows()).Select(row => Number(row.Split('|')[^2]));
}
