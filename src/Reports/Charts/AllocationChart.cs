using MConvex.Reports.Rendering;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace MConvex.Reports.Charts;

/// <summary>How the amounts shift along the front: each amount in a small model, the changes in a large one.</summary>
internal static class AllocationChart
{
    public static PlotModel Plot(FrontReport report)
    {
        var front = report.Front;
        var isSmall = front.FirstAmounts.Count <= Band.Most;
        var bands = isSmall ? Band.OnePerElement(front) : Band.OfMovers(front);
        var measure = isSmall ? "Amount" : "Change from the cheapest";
        var movers = FormattableString.Invariant(
            $"Amounts that change: {bands.Sum(band => band.Elements.Length):N0} of {front.FirstAmounts.Count:N0}");

        // Along a lexicographic front amounts rise and fall all the time, and lines in one panel would tangle.
        var hasPanels = front.Ranks is not null && bands.Length > 1;
        var plot = Theme.Plot(report, isSmall ? null : hasPanels ? $"{measure}. {movers}" : movers);
        plot.Axes.Add(front.Ranks is null
            ? NumberAxis.OfCount(report)
            : NumberAxis.OfUnits(AxisPosition.Bottom, "Point of the front, cheapest first", report.Width));
        for (var panel = 0; panel < (hasPanels ? bands.Length : 1); panel++)
        {
            plot.Axes.Add(hasPanels
                ? NumberAxis.OfPanel(panel, bands.Length, "", report.Height)
                : NumberAxis.OfUnits(AxisPosition.Left, measure, report.Height));
        }

        plot.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.RightTop,
            LegendFontSize = 12,
            LegendLineSpacing = 6,
            LegendSymbolLength = 22,
            LegendPadding = 0,
        });

        var traces = Follow(report, bands, band => isSmall ? front.FirstAmounts[band.Elements[0]] : 0);
        for (var position = 0; position < bands.Length; position++)
        {
            var line = Theme.Line(front, traces[position], Theme.ColorOf(position));
            line.Title = PlainText.Protect(bands[position].Name, report.Width / 22);
            line.LineStyle = bands[position].Elements.Length > 1 ? LineStyle.Dash : LineStyle.Solid;
            line.YAxisKey = hasPanels ? plot.Axes[1 + position].Key : null;
            plot.Series.Add(line);
        }

        return plot;
    }

    /// <summary>One pass over the shifts, which never reads a whole solution.</summary>
    private static Trace[] Follow(FrontReport report, Band[] bands, Func<Band, long> startOf)
    {
        var front = report.Front;
        var bandOf = new int[front.FirstAmounts.Count];
        for (var band = 0; band < bands.Length; band++)
            Array.ForEach(bands[band].Elements, element => bandOf[element] = band);

        var sums = Array.ConvertAll(bands, band => startOf(band));
        var traces = Array.ConvertAll(bands, _ => new Trace(front.PointCount - 1, report.Width));
        for (var index = 0; index < front.PointCount; index++)
        {
            foreach (var shift in front.Shifts(index))
                sums[bandOf[shift.Element]] += shift.Units;
            var x = front.Ranks is null ? front.Counts(index)[0] : index + 1;
            for (var band = 0; band < bands.Length; band++)
                traces[band].Add(x, (double)sums[band] / bands[band].Elements.Length);
        }

        return traces;
    }
}
