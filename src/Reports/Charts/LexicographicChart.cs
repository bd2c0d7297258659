using OxyPlot;
using OxyPlot.Axes;

namespace MConvex.Reports.Charts;

/// <summary>What each budget buys: a panel for each rank, with its count against the cost.</summary>
internal static class LexicographicChart
{
    private const int LeastPanelHeight = 70;
    private const int Margins = 100;

    public static PlotModel Plot(FrontReport report)
    {
        var front = report.Front;
        var ranks = front.CountNames.Count;
        var room = report.Height - Margins;
        var panels = Math.Min(ranks, room / LeastPanelHeight);
        var plot = Theme.Plot(report, panels < ranks ? $"The first {panels} of {ranks} ranks" : null);
        var (costAxis, costAt) = NumberAxis.OfCost(report, AxisPosition.Bottom);
        plot.Axes.Add(costAxis);

        for (var rank = 0; rank < panels; rank++)
        {
            var color = Theme.ColorOf(rank);
            var axis = NumberAxis.OfPanel(rank, panels, front.CountNames[rank], room / panels);
            plot.Axes.Add(axis);

            var (steps, points) = TraceOf(report, rank, costAt);
            var line = Theme.Line(front, steps, color);
            var marks = Theme.Line(front, points, color);
            line.MarkerType = MarkerType.None;
            marks.LineStyle = LineStyle.None;
            line.YAxisKey = axis.Key;
            marks.YAxisKey = axis.Key;
            plot.Series.Add(line);
            plot.Series.Add(marks);
        }

        return plot;
    }

    // A point stays the best until the budget reaches the next, so the line goes in steps.
    private static (Trace Steps, Trace Points) TraceOf(FrontReport report, int rank, Func<int, double> costAt)
    {
        var front = report.Front;
        var span = front.CostAboveFirst(front.PointCount - 1);
        var steps = new Trace(span, report.Width);
        var points = new Trace(span, report.Width);
        var before = front.Counts(0)[rank];
        for (var index = 0; index < front.PointCount; index++)
        {
            var cost = costAt(index);
            var count = front.Counts(index)[rank];
            steps.Add(cost, before);
            steps.Add(cost, before = count);
            points.Add(cost, count);
        }

        return (steps, points);
    }
}
