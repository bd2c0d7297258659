using MConvex.Reports.Scales;
using MConvex.Reports.Views;
using OxyPlot;
using OxyPlot.Axes;

namespace MConvex.Reports.Charts;

/// <summary>
/// A panel for each rank, with its count against the cost. Between two counts of the first rank the later ones rise and
/// fall all the time, so only the <see cref="FrontView.Milestones"/> are drawn.
/// </summary>
internal static class LexicographicChart
{
    private const int LeastPanelHeight = 70;
    private const int Margins = 100;

    public static PlotModel Plot(Figure figure)
    {
        var front = figure.Front;
        var panels = Math.Min(front.Counts.Length, (figure.Height - Margins) / LeastPanelHeight);
        int[] points = [.. front.Milestones()];
        var costs = Scale.OfCost(front);
        var plot = Theme.Plot(figure, [.. Notes(figure, points.Length, panels), .. Footnotes.Of(figure)]);
        plot.Axes.Add(new ScaleAxis(AxisPosition.Bottom, costs, figure.CostName, figure.Width - 100));
        for (var rank = 0; rank < panels; rank++)
        {
            var count = front.Counts[rank];
            var trace = new Trace(span: 1, figure.Width);
            foreach (var point in points.Select(Place))
                trace.Add(point.X, point.Y);

            var axis = new PanelAxis(rank, panels, figure.CountName(rank), figure.Width);
            var line = Theme.Line(front, trace, Theme.ColorOf(rank));
            line.YAxisKey = axis.Key;
            plot.Axes.Add(axis);
            plot.Series.Add(line);
            if (rank == Math.Min(front.LeadingRank, panels - 1))
                plot.Annotations.Add(new Callouts(figure, trace.Points, Place, rank) { YAxisKey = axis.Key });

            DataPoint Place(int point) => new(costs.PositionOf(point), count.At(point));
        }

        return plot;
    }

    private static IEnumerable<string> Notes(Figure figure, int drawn, int panels)
    {
        var front = figure.Front;
        if (drawn < front.PointCount)
        {
            var leading = figure.CountName(front.LeadingRank);
            yield return FormattableString.Invariant($"{drawn:N0} of {front.PointCount:N0} points: ")
                + $"the cheapest for each count of {leading}, and at its least, for each count of the next rank.";
        }

        if (panels < front.Counts.Length)
            yield return $"The first {panels} of {front.Counts.Length} ranks";
    }
}
