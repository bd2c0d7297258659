using OxyPlot;

namespace MConvex.Reports.Charts;

/// <summary>
/// A line thinned to what can be seen. Of the points that fall in one column of the chart it keeps the first, the
/// lowest, the highest and the last, which draw the same picture as all of them.
/// </summary>
/// <param name="span">The distance between the first x and the last, which must come in order.</param>
/// <param name="columns">The width of the chart.</param>
internal sealed class Trace(double span, int columns)
{
    private readonly List<DataPoint> kept = [];
    private DataPoint? first;
    private DataPoint lowest, highest, last;
    private bool fallsLast;

    public IReadOnlyList<DataPoint> Points => [.. kept, .. OpenColumn()];

    public void Add(double x, double y)
    {
        var point = new DataPoint(x, y);
        if (first is not { } start || Math.Abs(x - start.X) > span / columns)
        {
            kept.AddRange(OpenColumn());
            first = point;
            lowest = point;
            highest = point;
        }
        else if (y < lowest.Y)
        {
            lowest = point;
            fallsLast = true;
        }
        else if (y > highest.Y)
        {
            highest = point;
            fallsLast = false;
        }

        last = point;
    }

    private IEnumerable<DataPoint> OpenColumn() => first is { } start
        ? new[] { start, fallsLast ? highest : lowest, fallsLast ? lowest : highest, last }.Distinct()
        : [];
}
