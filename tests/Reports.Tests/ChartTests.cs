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
