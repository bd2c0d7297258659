using MConvex.Reports.Charts;
using MConvex.Reports.Output;
using MConvex.Reports.Page;
using MConvex.Reports.Rendering;
using MConvex.Reports.Tables;
using MConvex.Reports.Views;
using OxyPlot;

namespace MConvex.Reports;

/// <summary>
/// Writes a front as a page, a table or a chart. Change its captions and size with a <c>with</c> expression.
/// </summary>
public sealed record FrontReport
{
    private readonly FrontView front;

    internal FrontReport(FrontView front) => this.front = front;

    /// <summary>The heading of the page and the charts. There is none by default.</summary>
    public string? Title { get; init; }

    /// <summary>What the page and the charts call the cost: by default "Cost", or on a front of two its name.</summary>
    public string? CostName { get; init; }

    /// <summary>
    /// What the page and the charts call the count, the first rank, or the second of two costs. The default is the
    /// front's own name for it.
    /// </summary>
    public string? CountName { get; init; }

    /// <summary>The width of the charts, from 400 to 4,000. A PNG has two pixels for each unit.</summary>
    public int Width { get; init => field = Within(value, 400, nameof(Width)); } = 800;

    /// <summary>The height of the charts, from 300 to 4,000. A PNG has two pixels for each unit.</summary>
    public int Height { get; init => field = Within(value, 300, nameof(Height)); } = 480;

    private Figure Figure => new(front, Title, CostName, CountName, Width, Height);

    private Document Whole => new(Enum.GetValues<ReportFormat>(), (format, stream) => format switch
    {
        ReportFormat.Csv => FrontCsv.Chunks(front, stream),
        ReportFormat.Json => ResultJson.Of(front).Chunks(),
        ReportFormat.Html => HtmlPage.Chunks(Figure),
        _ => [Draw(front.Ranks is null ? TradeOffChart.Plot(Figure) : LexicographicChart.Plot(Figure), format)],
    });

    private Document Allocations =>
        new([ReportFormat.Svg, ReportFormat.Png], (format, _) => [Draw(AllocationChart.Plot(Figure), format)]);

    /// <summary>
    /// Saves the front as an interactive page (.html), a table (.csv, .json) or a chart of cost against count (.svg,
    /// .png). A file that is already there is replaced only once the new one is complete.
    /// </summary>
    public void Save(string path) => Whole.Save(path);

    /// <inheritdoc cref="Save"/>
    public Task SaveAsync(string path, CancellationToken cancellationToken = default) =>
        Whole.SaveAsync(path, cancellationToken);

    /// <summary>Saves a chart (.svg, .png) of how the amounts shift along the front.</summary>
    public void SaveAllocationChart(string path) => Allocations.Save(path);

    /// <inheritdoc cref="SaveAllocationChart"/>
    public Task SaveAllocationChartAsync(string path, CancellationToken cancellationToken = default) =>
        Allocations.SaveAsync(path, cancellationToken);

    /// <summary>Writes what <see cref="Save"/> saves, and leaves the stream open.</summary>
    public void Write(Stream stream, ReportFormat format) => Whole.Write(stream, format);

    /// <inheritdoc cref="Write"/>
    public Task WriteAsync(Stream stream, ReportFormat format, CancellationToken cancellationToken = default) =>
        Whole.WriteAsync(stream, format, cancellationToken);

    /// <summary>Writes what <see cref="SaveAllocationChart"/> saves, and leaves the stream open.</summary>
    public void WriteAllocationChart(Stream stream, ReportFormat format) => Allocations.Write(stream, format);

    /// <inheritdoc cref="WriteAllocationChart"/>
    public Task WriteAllocationChartAsync(
        Stream stream, ReportFormat format, CancellationToken cancellationToken = default) =>
        Allocations.WriteAsync(stream, format, cancellationToken);

    private static int Within(int size, int least, string name) => size >= least && size <= 4_000
        ? size
        : throw new ArgumentOutOfRangeException(name, size, $"It must be from {least} to 4,000.");

    private byte[] Draw(PlotModel plot, ReportFormat format) =>
        format == ReportFormat.Svg ? SvgCanvas.Draw(plot, Width, Height) : PngPlugin.Draw(plot, Width, Height);
}
