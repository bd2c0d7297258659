using System.Text;

namespace MConvex.Reports.Tests.Page;

[Collection(nameof(Chromium))]
public sealed class PlanTests(Chromium chromium)
{
    [SkippableFact]
    public async Task The_table_is_sorted_searched_grouped_and_compared()
    {
        await using var tab = await chromium.Open(new Shops().ParetoFront().ToReport(), "#point=2");
        Assert.Contains("Held at the minimum: Unevenness 321.", await tab.Text("#about"));
        Assert.Equal(["Oslo|East|11|−14", "Bergen|West|10|+6", "Voss|West|10|+8"], await tab.Rows());

        await tab.Page.ClickAsync("#table th:last-child button");
        Assert.Equal(["Voss|West|10|+8", "Bergen|West|10|+6", "Oslo|East|11|−14"], await tab.Rows());

        await tab.Page.SelectAsync("#view", "0");
        Assert.Equal(["East|11|−14", "West|20|+14"], await tab.Rows());

        await tab.Page.ClickAsync("#table tbody tr:last-child button");
        await tab.Page.SelectAsync("#compare", "cheapest");
        Assert.Equal(["Bergen|West|10|−1", "Voss|West|10|"], await tab.Rows());

        await tab.Page.SelectAsync("#view", "elements");
        await tab.Page.SelectAsync("#show", "changed");
        Assert.Equal(["Oslo|East|11|+1", "Bergen|West|10|−1"], await tab.Rows());

        await tab.Type("#search", "WEST ber");
        Assert.Equal(["Bergen|West|10|−1"], await tab.Rows());
    }

    [SkippableFact]
    public async Task Rows_and_columns_make_a_grid()
    {
        await using var tab = await chromium.Open(new Roster().ParetoFront().ToReport(), "#point=3");
        var rows = (await tab.Rows("#grid")).Select(row => row.Replace(" +1", ""));
        Assert.Equal(
            [
                "Nurse|Monday|Tuesday|Friday|Total",
                "Ann|1|1|1|3",
                "Bo|1|1|1|3",
                "Cy||0 −1|0 −1|0 −2",
                "Total|2|2|2|",
            ],
            rows);

        await tab.Type("#search", "cy fri");
        Assert.Equal(["Nurse|Friday|Total", "Cy|0 −1|0 −2", "Total|2|"], await tab.Rows("#grid"));
    }

    [SkippableFact]
    public async Task The_grid_of_a_flow_owns_up_to_arcs_that_it_cannot_show()
    {
        var builder = new NetworkBuilder<long>();
        var plant = builder.Balance("Plant", Bounds.Exactly(-2));
        var depot = builder.Balance("Depot");
        var shop = builder.Balance("Shop");
        builder.Arc("Direct", plant, shop, Bounds.AtMost(2), units => units, counted: true);
        builder.Arc("In", plant, depot, Bounds.AtMost(2), units => units);
        builder.Arc("Out", depot, shop, Bounds.AtMost(2), units => units);
        builder.Arc("Sold", shop, null, Bounds.AtMost(2));
        await using var tab = await chromium.Open(builder.Build().ParetoCorners().ToReport());

        Assert.Equal(
            ["From|Shop|Depot|Total", "Plant|2|0|2", "Depot|0||0", "Shop|||2", "Total|2|0|"], await tab.Rows("#grid"));
        Assert.Contains("Elements in no cell: 1.", await tab.Text("#plan-note"));
    }

    [SkippableFact]
    public async Task The_download_is_the_file_that_the_same_answer_saves()
    {
        var model = new Shops();
        await using var tab = await chromium.Open(model.ParetoFront().ToReport(), "#point=2");
        var saved = Fronts.Bytes(model.CheapestWithCountAtMost(14).ToReport().Write, ReportFormat.Csv);
        Assert.Equal(saved, await tab.Download("plan-2.csv"));
    }

    [SkippableFact]
    public async Task Names_stay_text_on_the_page_and_in_the_download()
    {
        const string Markup = "</script><!--<img src=x>{{data}}{{scripts}}&amp;";
        var builder = new LaminarBuilder<long>();
        builder.Group("@a;+b", [builder.Element(Markup, counted: true)]);
        builder.Element("=cmd|\"x\", y", cost: units => units);
        builder.Total(Bounds.Exactly(1));
        var report = builder.Build().ParetoFront().ToReport() with { Title = Markup, CostName = Markup };
        await using var tab = await chromium.Open(report, "#point=2");

        Assert.Equal(Markup, await tab.Page.GetTitleAsync());
        Assert.Equal(Markup, await tab.Text("h1"));
        Assert.Equal(Markup, await tab.Text("dt"));
        Assert.Equal([$"{Markup}|@a;+b|0|−1", "=cmd|\"x\", y||1|+1"], await tab.Rows());
        Assert.Null(await tab.Page.QuerySelectorAsync("img"));
        Assert.Equal(
            "\uFEFFElement,Group,Amount,Cheapest,Change\r\n"
            + $"{Markup},'@a;'+b,0,1,-1\r\n"
            + "\"'=cmd|\"\"x\"\", y\",,1,0,1\r\n",
            Encoding.UTF8.GetString(await tab.Download("plan-2.csv")));
    }

    [SkippableFact]
    public async Task A_long_table_comes_in_parts()
    {
        await using var tab = await chromium.Open(Fronts.Wide(150, 20_000).ToReport());
        Assert.Equal(100, (await tab.Rows()).Length);
        await tab.Page.ClickAsync("#more");
        Assert.Equal(150, (await tab.Rows()).Length);
        Assert.StartsWith("Rows: 150. Their total: 20,000.", await tab.Text("#plan-note"));
    }

    [SkippableFact]
    public async Task Nothing_runs_off_the_side_of_a_phone()
    {
        var name = new string('W', 90);
        var report = new Roster().ParetoFront().ToReport() with { Title = name, CostName = name, CountName = name };
        await using var tab = await chromium.Open(report, width: 320);
        Assert.Equal(320, await tab.Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));
    }
}
