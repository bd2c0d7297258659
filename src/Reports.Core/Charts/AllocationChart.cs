using MConvex.CompilerServices;
using MConvex.Reports.Rendering;
using MConvex.Reports.Scales;
using MConvex.Reports.Views;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace MConvex.Reports.Charts;

/// <summary>How the amounts shift along the front: each amount in a small model, the changes in a large one.</summary>
internal static class AllocationChart
{
    public static PlotModel Plot(Figure figure)
    {
        var front = figure.Front;
        var amounts = front.FirstAmounts;
        var isSmall = amounts.Count <= Band.Most;
        var baseline = ModelOutline.BaselineOf(amounts);
        long[] start = isSmall ? [.. amounts] : [.. amounts.Zip(baseline ?? amounts, (first, other) => first - other)];
        var bands = isSmall ? Band.OnePerElement(front) : Band.OfMovers(front, PointsOf(front), start);

        // A front with no rank in use has one point and no count.
        var hasCount = front.Counts.Length > 0;
        var counts = hasCount ? Scale.OfCount(front, front.LeadingRank) : Scale.OfCost(front);
        var countName = hasCount ? figure.CountName(front.LeadingRank) : figure.CostName;
        var measure = isSmall ? "Amount" : $"Change from the {(baseline is null ? "cheapest" : "baseline")}";

        var plot = Theme.Plot(figure, [.. Notes(front, isSmall ? null : bands, countName), .. figure.Caveats]);
        plot.Axes.Add(new ScaleAxis(AxisPosition.Bottom, counts, countName, figure.Width * 2 / 3));
        plot.Axes.Add(new NumberAxis(AxisPosition.Left, measure, figure.Height));
        plot.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.RightTop,
            LegendFontSize = 12,
            LegendLineSpacing = 6,
            LegendSymbolLength = 22,
            LegendPadding = 0,
        });

        var traces = Follow(figure, bands, start, counts);
        for (var position = 0; position < bands.Length; position++)
        {
            var line = Theme.Line(front, traces[position], Theme.ColorOf(position));
            var (name, elements) = bands[position];
            line.Title = elements.Length > 1 ? name : PlainText.Protect(name, figure.Width / 22);
            line.LineStyle = elements.Length > 1 ? LineStyle.Dash : LineStyle.Solid;
            plot.Series.Add(line);
        }

        return plot;
    }

    /// <summary>The cheapest point for each count of the leading rank. With one count, that is every point.</summary>
    private static IEnumerable<int> PointsOf(FrontView front)
    {
        var leading = front.LeadingRank;
        return front.Points.Where(point => point == 0 || front.RankLoweredAt(point) == leading);
    }

    private static IEnumerable<string> Notes(FrontView front, Band[]? movers, string countName)
    {
        var all = front.FirstAmounts.Count;
        if (movers?.Sum(band => band.Elements.Length) is { } moved)
            yield return FormattableString.Invariant($"Amounts that change: {moved:N0} of {all:N0}");
        if (front.Counts.Length > 1)
            yield return $"The cheapest plan for each count of {countName}.";
    }

    /// <summary>One pass over the shifts, which never reads a whole solution.</summary>
    private static Trace[] Follow(Figure figure, Band[] bands, long[] start, Scale counts)
    {
        var front = figure.Front;
        var bandOf = new int[start.Length];
        for (var band = 0; band < bands.Length; band++)
            Array.ForEach(bands[band].Elements, element => bandOf[element] = band);

        var sums = Array.ConvertAll(bands, band => band.Elements.Sum(element => (double)start[element]));
        var traces = Array.ConvertAll(bands, _ => new Trace(span: 1, figure.Width));
        foreach (var (point, shifts) in front.ShiftsBetween(PointsOf(front)))
        {
            foreach (var shift in shifts)
                sums[bandOf[shift.Element]] += shift.Units;
            var x = counts.PositionOf(point);
            for (var band = 0; band < bands.Length; band++)
                traces[band].Add(x, sums[band] / bands[band].Elements.Length);
        }

        return traces;
    }
}
