using System.Text;
using System.Xml.Linq;
using MConvex.Reports.Charts;
using OxyPlot;
using SkiaSharp;

namespace MConvex.Reports.Tests;

public sealed class ChartTests
{
    [Fact]
    public void The_knee_is_marked_with_its_cost_and_count() =>
        Assert.Contains("Knee: 1,500 at 2", Labels(Fronts.Pair(units => 1_500 * units * units).Write));

    [Fact]
    public void The_ends_and_the_knee_show_their_excess_over_the_cheapest() => Assert.Equal(
        ["Cheapest: 200 at 3", "Knee: 204 at 2", "+2%", "Dearest: 236 at 0", "+18%"],
        Labels(Fronts.Pair(units => 200 + (4 * units * units)).Write)[^5..]);

    [Fact]
    public void Over_a_cost_of_zero_the_excess_is_no_percentage() =>
        Assert.Contains("+13,500", Labels(Fronts.Pair(units => 1_500 * units * units).Write));

    [Theory]
    [InlineData(1_000, "Cost (log scale)", "10,000")]
    [InlineData(-1, "Cost (log scale)", "0")]
    [InlineData(-5, "Cost excess (log scale)", "0")]
    [InlineData(10_000_000, "Cost excess (log scale)", "1,000")]
    public void A_dear_end_that_dwarfs_the_rest_gets_a_logarithmic_axis(long fixedCost, string title, string tick)
    {
        var labels = Labels(Fronts.Pair(units => fixedCost + (1L << (int)units), total: 20).Write);
        Assert.Contains(title, labels);
        Assert.Contains(tick, labels);
    }

    [Fact]
    public void A_gentle_front_keeps_an_even_axis() =>
        Assert.Contains("Cost", Labels(Fronts.Pair(units => 1 + (units * units), total: 100).Write));

    [Fact]
    public void A_lexicographic_front_is_drawn_as_the_cheapest_point_for_each_count()
    {
        var front = Fronts.Ranked();
        var first = front.DistinctBy(point => point.Counts[0]).ToList();
        var second = front.Where(point => point.Counts[0] == 0).Skip(1);
        var report = front.ToReport() with { CountName = "In parks" };
        var svg = XDocument.Load(new MemoryStream(Fronts.Bytes(report.Write, ReportFormat.Svg)));
        var lines = svg.Descendants().Where(node => (string?)node.Attribute("style") is { } style
            && node.Name.LocalName == "polyline" && style.Contains("stroke-width:2"));

        Assert.True(first.Count + second.Count() < front.Count);
        Assert.Equal(
            [first.Count + second.Count(), first.Count + second.Count()],
            lines.Select(line => line.Attribute("points")!.Value.Count(letter => letter == ',')));
        Assert.Superset(new HashSet<string> { "In parks", "Pavement" }, Labels(report.Write).ToHashSet());
        Assert.Contains("In parks", Labels(report.WriteAllocationChart));
    }

    [Fact]
    public void Corners_say_whether_points_may_be_missing()
    {
        Assert.Contains("may be missing", Fronts.Misfit().ToReport().Text(ReportFormat.Svg));
        Assert.Contains("may be missing", new Shops().CostCorners().ToReport().Text(ReportFormat.Svg));
        Assert.Contains("has a plan on the line", Fronts.Corners().ToReport().Text(ReportFormat.Svg));
        Assert.DoesNotContain("corners", Fronts.Pair(units => units).Text(ReportFormat.Svg));
    }

    [Fact]
    public void Costs_go_by_their_names()
    {
        var model = new Shops();
        Assert.Contains("Held at the minimum: Unevenness 321.", Labels(model.ParetoFront().ToReport().Write));
        var labels = Labels(model.CostCorners().ToReport().Write);
        Assert.Superset(new HashSet<string> { "Rent", "Unevenness" }, labels.ToHashSet());
    }

    [Fact]
    public void Elements_go_by_their_labels() =>
        Assert.Contains("Bergen", Labels(new Shops().ParetoFront().ToReport().WriteAllocationChart));

    [Fact]
    public void A_straight_front_has_no_knee() =>
        Assert.DoesNotContain("Knee", Fronts.Pair(units => units).Text(ReportFormat.Svg));

    [Fact]
    public void A_small_rise_shows_beside_a_large_cost() => Assert.Contains(
        "Cost above 1152921504606846976", Labels(Fronts.Pair(units => (1L << 60) + (units * units)).Write));

    [Fact]
    public void Numbers_do_not_depend_on_the_culture()
    {
        var report = Fronts.Pair(units => (0.25 * units * units) - 1);
        using var plain = new MemoryStream();
        report.Write(plain, ReportFormat.Svg);
        Assert.Equal(plain.ToArray(), Fronts.Bytes(report.Write, ReportFormat.Svg));
        Assert.Contains("−0.5", Labels(report.Write));
    }

    [Theory]
    [InlineData("<script>&\"x\"</script>", "<script>&\"x\"</script>")]
    [InlineData("x_{1}^{2} {0}", "x_{1}^{2} {0}")]
    [InlineData("a\u0001b\nc", "a b c")]
    public void A_name_stays_text(string name, string shown)
    {
        var report = Fronts.Pair(units => units, name) with { Title = name, CountName = name };
        Assert.Equal(3, Labels(report.WriteAllocationChart).Count(label => label == shown));
    }

    [Fact]
    public void A_large_model_names_those_that_move_most_and_accounts_for_the_rest()
    {
        var labels = Labels(Fronts.Wide(20, 400).ToReport().WriteAllocationChart);
        Assert.Equal(
            [
                "Site 1", "Site 3", "Site 5", "7 others rise (mean)",
                "7 others fall (mean)", "Site 4", "Site 2", "Site 0",
            ],
            labels.Where(label => label.StartsWith("Site", StringComparison.Ordinal) || label.Contains("others")));
    }

    [Fact]
    public void Ranks_that_do_not_fit_are_left_out_with_a_note()
    {
        Assert.Contains("The first 5 of 7 ranks", Labels(Fronts.Ladder(7).Write));
        Assert.Contains("E6", Labels((Fronts.Ladder(7) with { Height = 600 }).Write));
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(20, 0)]
    [InlineData(20, 50)]
    public void A_png_has_the_size_asked_for_and_a_legible_title(int elements, int total)
    {
        var report = Fronts.Wide(elements, total).ToReport() with { Title = "Title", Width = 400, Height = 300 };
        Assert.All(new[] { report.Write, report.WriteAllocationChart }, write =>
        {
            using var image = SKBitmap.Decode(Fronts.Bytes(write, ReportFormat.Png));
            Assert.Equal((800, 600), (image.Width, image.Height));
            Assert.InRange(image.Pixels.Take(800 * 70).Count(pixel => pixel.Blue < 100), 100, 2_000);
        });
    }

    [Theory]
    [InlineData(1e-200, 0, 0)]
    [InlineData(1e300, -1e301, 0)]
    [InlineData(1e-3, -1e9, -7)]
    [InlineData(0, 0, 0)]
    [InlineData(1, 0, 1L << 40)]
    [InlineData(1, 0, 1L << 58)]
    public void Numbers_of_any_size_can_be_drawn(double scale, double fixedCost, long least)
    {
        var builder = new LaminarBuilder<double>();
        builder.Element("", Bounds.AtLeast(least), counted: true, rank: 1);
        builder.Element("Own", cost: units => fixedCost + (scale * units * units));
        builder.Total(Bounds.Exactly(least + 3));
        var problem = builder.Build();
        FrontReport[] reports = [problem.ParetoFront().ToReport(), problem.LexicographicFront().ToReport()];
        Assert.All(reports.SelectMany(report => new[] { report.Write, report.WriteAllocationChart }), write =>
        {
            Assert.InRange(Labels(write).Length, 3, 40);
            Assert.DoesNotMatch("NaN|Infinity", Encoding.UTF8.GetString(Fronts.Bytes(write, ReportFormat.Svg)));
        });
    }

    [Fact]
    public void A_front_with_no_rank_in_use_can_be_drawn()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Only", Bounds.Exactly(1));
        var problem = Problem<long>.FromOracle(builder.CreateOracle(), rank: _ => null);
        Assert.Contains("Cost", Labels(problem.LexicographicFront().ToReport().Write));
    }

    [Fact]
    public void A_long_line_is_thinned_but_keeps_its_ends_and_spikes()
    {
        var trace = new Trace(span: 500_000, columns: 800);
        for (var x = 0; x <= 500_000; x++)
            trace.Add(x, x == 123_457 ? -1_000 : x % 7);
        Assert.InRange(trace.Points.Count, 800, 4 * 800);
        Assert.Equal(trace.Points.OrderBy(point => point.X), trace.Points);
        Assert.Equal((0, 500_000), (trace.Points[0].X, trace.Points[^1].X));
        Assert.Contains(new DataPoint(123_457, -1_000), trace.Points);
    }

    private static string[] Labels(Action<Stream, ReportFormat> write) =>
    [
        .. XDocument.Load(new MemoryStream(Fronts.Bytes(write, ReportFormat.Svg))).Descendants()
            .Where(node => node.Name.LocalName == "text")
            .Select(node => node.Value),
    ];
}
