namespace MConvex.Reports;

/// <summary>The forms in which a report can be written. Each is also a file extension.</summary>
public enum ReportFormat
{
    /// <summary>A table for spreadsheets, with a row for each point.</summary>
    Csv,

    /// <summary>The whole front for other programs: the first solution and every change after it.</summary>
    Json,

    /// <summary>A chart as vector graphics.</summary>
    Svg,

    /// <summary>A chart as an image. It needs the package MConvex.Reports.</summary>
    Png,

    /// <summary>One self-contained web page, on which a reader picks a point and sees its plan.</summary>
    Html,
}
