namespace MConvex.Reports.Tests.Page;

[Collection(nameof(Chromium))]
public sealed class PickingTests(Chromium chromium)
{
    // The costs are 100, 101, 104, 109 and so on to 200, as the count falls from 10 to 0.
    private static readonly FrontReport Squares = Fronts.Pair(units => 100 + (units * units), total: 10);

    [SkippableFact]
    public async Task A_click_picks_the_nearest_point_and_shows_its_figures_and_plan()
    {
        await using var tab = await chromium.Open(Squares);
        await tab.Page.ClickAsync("#chart .point:nth-of-type(8)");

        Assert.Equal("149", await tab.Text("#cost"));
        Assert.Equal("+49%", await tab.Text("#excess"));
        Assert.Equal("3", await tab.Text("#rank-0"));
        Assert.Equal("+15", await tab.Text("#price"));
        Assert.Equal(["Hired|3|−7", "Own|7|+7"], await tab.Rows());
    }

    [SkippableFact]
    public async Task The_keyboard_alone_moves_along_the_front()
    {
        await using var tab = await chromium.Open(Squares);
        await tab.Press("ArrowLeft", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft");
        Assert.Equal("104", await tab.Text("#cost"));

        // On the slider, an arrow must not count twice.
        await tab.Press("Tab", "Tab", "ArrowRight");
        Assert.Equal("109", await tab.Text("#cost"));
        await tab.Press("End");
        Assert.Equal("None", await tab.Text("#price"));

        await tab.Press("Tab", "Tab", "Tab", "Enter");
        Assert.Equal("Knee +25%", await tab.Text("[aria-pressed=true]"));
        Assert.Equal(["Hired|5|−5", "Own|5|+5"], await tab.Rows());
    }

    [SkippableFact]
    public async Task A_typed_limit_picks_the_best_point_within_it_or_says_why_not()
    {
        await using var tab = await chromium.Open(Squares);
        (string Field, string Typed, string Cost)[] cases =
        [
            ("#budget", "135.99", "125"), ("#budget", "136", "136"), ("#budget", "+9%", "109"),
            ("#budget", "+17", "116"), ("#budget", "1,000", "200"), ("#budget", "0.15k", "149"),
            ("#count-0", "4", "136"), ("#count-0", "99", "100"),
        ];
        foreach (var (field, typed, cost) in cases)
        {
            await tab.Type(field, typed);
            Assert.Equal((typed, cost, ""), (typed, await tab.Text("#cost"), await tab.Text("#limit-note")));
        }

        await tab.Type("#budget", "99");
        Assert.Contains("The cheapest costs 100", await tab.Text("#limit-note"));
        await tab.Type("#count-0", "-1");
        Assert.Equal("The least possible is 0.", await tab.Text("#limit-note"));
        await tab.Type("#budget", "150,5");
        Assert.StartsWith("Type a number", await tab.Text("#limit-note"));
    }

    [SkippableFact]
    public async Task The_address_remembers_the_point()
    {
        await using var tab = await chromium.Open(Squares, "#point=4");
        Assert.Equal("109", await tab.Text("#cost"));

        await tab.Press("ArrowRight", "ArrowRight");
        await tab.Page.WaitForExpressionAsync("location.hash === '#point=6'");
        await tab.Page.ReloadAsync();
        Assert.Equal("125", await tab.Text("#cost"));

        await tab.Page.EvaluateExpressionAsync("location.hash = '#point=999'");
        await tab.Page.WaitForExpressionAsync("location.hash === '#point=11'");
        Assert.Equal("200", await tab.Text("#cost"));
    }

    [SkippableFact]
    public async Task A_long_keeps_every_digit()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Hired", Bounds.AtLeast(1L << 58), counted: true);
        builder.Element("Own", cost: units => (1L << 60) + (units * units));
        builder.Total(Bounds.Exactly((1L << 58) + 3));
        await using var tab = await chromium.Open(builder.Build().ParetoFront().ToReport());
        await tab.Type("#budget", "1152921504606846979");

        Assert.Equal("1,152,921,504,606,846,977", await tab.Text("#cost"));
        Assert.Equal(["Hired|288,230,376,151,711,746|−1", "Own|1|+1"], await tab.Rows());
        await tab.Type("#count-0", "288230376151711745");
        Assert.Equal("1,152,921,504,606,846,980", await tab.Text("#cost"));
    }

    [SkippableFact]
    public async Task A_decimal_keeps_every_digit()
    {
        var report = Fronts.Pair(units => (units * units * 0.00001m) - 123456789012345678m);
        await using var tab = await chromium.Open(report, "#point=3");
        Assert.Equal("−123,456,789,012,345,677.99996", await tab.Text("#cost"));
        Assert.Equal("+0.00005", await tab.Text("#price"));
    }
}
