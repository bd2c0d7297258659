using MConvex.Reports.Scales;
using MConvex.Reports.Views;
using OxyPlot;
using OxyPlot.Axes;

namespace MConvex.Reports.Charts;

/// <summary>Cost against a count or against a second cost, with the ends and the knee marked.</summary>
internal static class TradeOffChart
{
    public static PlotModel Plot(Figure figure)
    {
        var front = figure.Front;
        var counts = Scale.OfCount(front, rank: 0);
        var costs = Scale.OfCost(front);
        var trace = new Trace(span: 1, figure.Width);
        foreach (var point in front.Points.Select(Place))
            trace.Add(point.X, point.Y);

        var plot = Theme.Plot(figure, Footnotes.Of(figure));
        plot.Axes.Add(new ScaleAxis(AxisPosition.Bottom, counts, figure.CountName(0), figure.Width - 100));
        plot.Axes.Add(new ScaleAxis(AxisPosition.Left, costs, figure.CostName, figure.Height - 80)
        {
            MaximumDataMargin = Callouts.Headroom,
        });
        plot.Series.Add(Theme.Line(front, trace, Theme.ColorOf(0)));
        plot.Annotations.Add(new Callouts(figure, trace.Points, Place, rank: 0));
        return plot;

        DataPoint Place(int point) => new(counts.PositionOf(point), costs.PositionOf(point));
    }
}
