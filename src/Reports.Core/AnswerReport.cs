using MConvex.Reports.Output;
using MConvex.Reports.Tables;
using MConvex.Reports.Views;

namespace MConvex.Reports;

/// <summary>Writes a single answer as CSV or JSON.</summary>
public sealed class AnswerReport
{
    private readonly Document table;

    internal AnswerReport(AnswerView answer) => table = new(
        [ReportFormat.Csv, ReportFormat.Json],
        (format, stream) => format == ReportFormat.Csv
            ? PlanCsv.Chunks(answer.Amounts, stream)
            : ResultJson.Of(answer).Chunks());

    /// <summary>
    /// Saves the answer as .csv or .json. A file that is already there is replaced only once the new one is complete.
    /// </summary>
    public void Save(string path) => table.Save(path);

    /// <inheritdoc cref="Save"/>
    public Task SaveAsync(string path, CancellationToken cancellationToken = default) =>
        table.SaveAsync(path, cancellationToken);

    /// <summary>Writes what <see cref="Save"/> saves, and leaves the stream open.</summary>
    public void Write(Stream stream, ReportFormat format) => table.Write(stream, format);

    /// <inheritdoc cref="Write"/>
    public Task WriteAsync(Stream stream, ReportFormat format, CancellationToken cancellationToken = default) =>
        table.WriteAsync(stream, format, cancellationToken);
}
