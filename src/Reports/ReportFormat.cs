namespace MConvex.Reports;

/// <summary>The forms in which a front can be written. Each is also a file extension.</summary>
public enum ReportFormat
{
    /// <summary>A table for spreadsheets, with a row for each point.</summary>
    Csv,

    /// <summary>The whole front for other programs: the first solution and every change after it.</summary>
    Json,

    /// <summary>A chart as vector graphics.</summary>
    Svg,

    /// <summary>A chart as an image.</summary>
    Png,
}
