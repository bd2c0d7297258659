using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace MConvex.Reports.Charts;

/// <summary>Cost against count, with the knee marked.</summary>
internal static class ParetoChart
{
    public static PlotModel Plot(FrontReport report, int knee)
    {
        var front = report.Front;
        var (costAxis, costAt) = NumberAxis.OfCost(report, AxisPosition.Left);
        var trace = new Trace(front.PointCount - 1, report.Width);
        for (var index = 0; index < front.PointCount; index++)
            trace.Add(front.Counts(index)[0], costAt(index));

        var plot = Theme.Plot(report);
        plot.Axes.Add(NumberAxis.OfCount(report));
        plot.Axes.Add(costAxis);
        plot.Series.Add(Theme.Line(front, trace, Theme.ColorOf(0)));

        // A knee at an end means that the front is straight.
        if (knee > 0)
            plot.Annotations.Add(Mark(front, knee, costAt(knee)));
        return plot;
    }

    // The front falls and is convex, so there is room above and to the right of any point, and straight to its left.
    private static PointAnnotation Mark(FrontView front, int knee, double cost)
    {
        var count = front.Counts(knee)[0];
        var isNearRightEdge = knee < front.PointCount / 4;
        var isExact = Math.Abs(cost) < 1e6 && double.IsInteger(cost);
        var step = isExact ? 1 : Math.Pow(10, Math.Floor(Math.Log10(front.CostAboveFirst(knee))) - 2);
        return new PointAnnotation
        {
            X = count,
            Y = cost,
            Size = 6,
            Fill = Theme.ColorOf(1),
            Text = FormattableString.Invariant($"Knee: {NumberAxis.Format(cost, step, Math.Abs(cost))} at {count:N0}"),
            TextColor = Theme.ColorOf(1),
            TextHorizontalAlignment = isNearRightEdge ? HorizontalAlignment.Right : HorizontalAlignment.Left,
            TextVerticalAlignment = isNearRightEdge ? VerticalAlignment.Middle : VerticalAlignment.Bottom,
            TextMargin = isNearRightEdge ? 22 : 8,
            ClipByXAxis = false,
            ClipByYAxis = false,
        };
    }
}
