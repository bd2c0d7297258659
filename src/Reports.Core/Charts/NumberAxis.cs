using MConvex.Reports.Rendering;
using MConvex.Reports.Scales;
using OxyPlot;
using OxyPlot.Axes;

namespace MConvex.Reports.Charts;

/// <summary>An axis of whole numbers, whose labels are short, distinct, and the same in every culture.</summary>
internal class NumberAxis : LinearAxis
{
    public NumberAxis(AxisPosition position, string title, int room)
    {
        Position = position;
        Title = PlainText.Protect(title, room / 8);
        AxisTitleDistance = 10;
        IntervalLength = position == AxisPosition.Bottom ? 70 : 36;
        MinimumPadding = 0;
        MaximumPadding = 0;
        MinimumDataMargin = 10;
        MaximumDataMargin = 10;
        MinimumMajorStep = 1;
        MinimumRange = 1;
        MajorGridlineStyle = LineStyle.Solid;
        MajorGridlineColor = Theme.Grid;
        TickStyle = TickStyle.None;
        AxisTickToLabelDistance = 6;
    }

    // OxyPlot may choose steps shorter than it is asked for, whose labels collide in a low panel.
    protected override double CalculateActualInterval(
        double availableSize, double maxIntervalSize, double minIntervalCount, double maxIntervalCount) =>
        NumberText.RoundStep(
            (ActualMaximum - ActualMinimum) * maxIntervalSize / Math.Max(availableSize, maxIntervalSize));

    protected override string FormatValueOverride(double x) =>
        NumberText.Format(x, ActualMajorStep, Math.Max(Math.Abs(ActualMinimum), Math.Abs(ActualMaximum)));
}
