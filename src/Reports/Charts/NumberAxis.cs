using System.Globalization;
using MConvex.Reports.Rendering;
using OxyPlot;
using OxyPlot.Axes;

namespace MConvex.Reports.Charts;

/// <summary>An axis whose labels are short, distinct, and the same in every culture.</summary>
internal sealed class NumberAxis : LinearAxis
{
    private static readonly (double Size, string Suffix)[] Units = [(1e12, "T"), (1e9, "B"), (1e6, "M")];

    public NumberAxis(AxisPosition position, string title, int room)
    {
        Position = position;
        Title = PlainText.Protect(title, room / 8);
        AxisTitleDistance = 10;
        IntervalLength = position == AxisPosition.Bottom ? 85 : 36;
        MinimumPadding = 0;
        MaximumPadding = 0;
        MinimumDataMargin = 10;
        MaximumDataMargin = 10;
        MajorGridlineStyle = LineStyle.Solid;
        MajorGridlineColor = Theme.Grid;
        TickStyle = TickStyle.None;
        AxisTickToLabelDistance = 6;
    }

    /// <summary>An axis with ticks at whole numbers only.</summary>
    public static NumberAxis OfUnits(AxisPosition position, string title, int room) =>
        new(position, title, room) { MinimumMajorStep = 1, MinimumRange = 1 };

    /// <summary>The axis of one of several panels that stand above each other, counted from the top.</summary>
    public static NumberAxis OfPanel(int panel, int panels, string title, int room)
    {
        var axis = OfUnits(AxisPosition.Left, title, room);
        axis.Key = $"{panel}";
        axis.StartPosition = 1 - ((panel + 1.0) / panels);
        axis.EndPosition = 1 - ((panel + 0.12) / panels);
        axis.IntervalLength = 15;
        axis.MinimumDataMargin = 5;
        axis.MaximumDataMargin = 5;
        axis.AxislineStyle = LineStyle.Solid;
        axis.AxislineColor = Theme.ColorOf(panel);
        axis.TitleColor = Theme.ColorOf(panel);
        return axis;
    }

    /// <summary>The axis along a Pareto front.</summary>
    public static NumberAxis OfCount(FrontReport report) =>
        OfUnits(AxisPosition.Bottom, report.CountName ?? report.Front.CountNames[0], report.Width);

    /// <summary>
    /// The axis of the cost, and where a point lies on it. If the costs differ in their last digits only, it shows
    /// their excess over the cheapest.
    /// </summary>
    public static (NumberAxis Axis, Func<int, double> CostAt) OfCost(FrontReport report, AxisPosition position)
    {
        var front = report.Front;
        var name = report.CostName ?? "Cost";
        var rise = front.CostAboveFirst(front.PointCount - 1);
        var isExcess = rise > 0 && rise < 1e-6 * Math.Abs(front.FirstCost);
        var room = position == AxisPosition.Bottom ? report.Width : report.Height - 100;
        var axis = new NumberAxis(position, isExcess ? $"{name} above {front.CostText(0)}" : name, room);
        axis.MinimumMajorStep = front.CostType == "long" ? 1 : 0;
        return (axis, index => front.CostAboveFirst(index) + (isExcess ? 0 : front.FirstCost));
    }

    /// <summary>A number to the nearest <paramref name="step"/>, in a unit to suit <paramref name="size"/>.</summary>
    public static string Format(double value, double step, double size)
    {
        if (Math.Abs(value) < step / 2)
            return "0";
        if (size >= 1e16 || step < 1e-9)
            return value.ToString("0.########e0", CultureInfo.InvariantCulture).Replace('-', '−');
        var (unit, suffix) = Units.FirstOrDefault(unit => size >= unit.Size && step >= unit.Size / 1e5, (1, ""));
        var decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step / unit) + 1e-9));
        return (value / unit).ToString($"N{decimals}", CultureInfo.InvariantCulture).Replace('-', '−') + suffix;
    }

    // OxyPlot may choose steps shorter than it is asked for, whose labels collide in a low panel.
    protected override double CalculateActualInterval(
        double availableSize, double maxIntervalSize, double minIntervalCount, double maxIntervalCount)
    {
        var least = (ActualMaximum - ActualMinimum) * maxIntervalSize / Math.Max(availableSize, maxIntervalSize);
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    protected override string FormatValueOverride(double x) =>
        Format(x, ActualMajorStep, Math.Max(Math.Abs(ActualMinimum), Math.Abs(ActualMaximum)));
}
