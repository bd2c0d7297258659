using MConvex.Reports.Charts;
using MConvex.Reports.Rendering;
using MConvex.Reports.Tables;
using OxyPlot;

namespace MConvex.Reports;

/// <summary>Writes a front as a table or a chart. Change its captions and size with a <c>with</c> expression.</summary>
public sealed record FrontReport
{
    private static readonly ReportFormat[] ChartFormats = [ReportFormat.Svg, ReportFormat.Png];

    internal FrontReport(FrontView front) => Front = front;

    /// <summary>The heading of the charts. There is none by default.</summary>
    public string? Title { get; init; }

    /// <summary>What the charts call the cost. The default is "Cost".</summary>
    public string? CostName { get; init; }

    /// <summary>What the charts call the count of a Pareto front. The default is the front's own name for it.</summary>
    public string? CountName { get; init; }

    /// <summary>The width of the charts, from 400 to 4,000. A PNG has two pixels for each unit.</summary>
    public int Width { get; init => field = Within(value, 400, nameof(Width)); } = 800;

    /// <summary>The height of the charts, from 300 to 4,000. A PNG has two pixels for each unit.</summary>
    public int Height { get; init => field = Within(value, 300, nameof(Height)); } = 480;

    internal FrontView Front { get; }

    /// <summary>
    /// Saves the front as a table (.csv, .json) or as a chart of cost against count (.svg, .png). A file that is
    /// already there is replaced only once the new one is complete.
    /// </summary>
    public void Save(string path)
    {
        var format = FormatOf(path, Enum.GetValues<ReportFormat>());
        AtomicFile.Write(path, stream => Write(stream, format));
    }

    /// <summary>Saves a chart (.svg, .png) of how the amounts shift along the front.</summary>
    public void SaveAllocationChart(string path)
    {
        var format = FormatOf(path, ChartFormats);
        AtomicFile.Write(path, stream => WriteAllocationChart(stream, format));
    }

    /// <summary>Writes what <see cref="Save"/> saves, and leaves the stream open.</summary>
    public void Write(Stream stream, ReportFormat format)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (format == ReportFormat.Csv)
            CsvReport.Write(Front, stream);
        else if (format == ReportFormat.Json)
            JsonReport.Write(Front, stream);
        else
            Draw(Front.Knee is { } knee ? ParetoChart.Plot(this, knee) : LexicographicChart.Plot(this), stream, format);
    }

    /// <summary>Writes what <see cref="SaveAllocationChart"/> saves, and leaves the stream open.</summary>
    public void WriteAllocationChart(Stream stream, ReportFormat format)
    {
        ArgumentNullException.ThrowIfNull(stream);
        Draw(AllocationChart.Plot(this), stream, format);
    }

    private static int Within(int size, int least, string name) => size >= least && size <= 4_000
        ? size
        : throw new ArgumentOutOfRangeException(name, size, $"It must be from {least} to 4,000.");

    private static ReportFormat FormatOf(string path, ReportFormat[] formats)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var extensions = Array.ConvertAll(formats, format => $".{format}".ToLowerInvariant());
        return Array.IndexOf(extensions, Path.GetExtension(path).ToLowerInvariant()) is >= 0 and var found
            ? formats[found]
            : throw new ArgumentException($"'{path}' must end in {string.Join(" or ", extensions)}.", nameof(path));
    }

    private void Draw(PlotModel plot, Stream stream, ReportFormat format)
    {
        if (format == ReportFormat.Svg)
            SvgCanvas.Draw(plot, Width, Height, stream);
        else if (format == ReportFormat.Png)
            PngCanvas.Draw(plot, Width, Height, stream);
        else
            throw new ArgumentOutOfRangeException(nameof(format), format, "A chart is SVG or PNG.");
    }
}
