using MConvex.Reports.Scales;
using OxyPlot.Axes;

namespace MConvex.Reports.Charts;

/// <summary>An axis from 0 to 1 that bears the ticks of a <see cref="Scale"/>.</summary>
internal sealed class ScaleAxis : NumberAxis
{
    private readonly Tick[] ticks;

    /// <param name="position">Where it stands.</param>
    /// <param name="scale">Its scale.</param>
    /// <param name="name">What it measures.</param>
    /// <param name="room">About how long it is.</param>
    public ScaleAxis(AxisPosition position, Scale scale, string name, int room)
        : base(position, scale.TitleFor(name), room)
    {
        Minimum = 0;
        Maximum = 1;
        ticks = scale.Ticks((int)(room / IntervalLength));
    }

    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        majorLabelValues = Array.ConvertAll(ticks, tick => tick.Position);
        majorTickValues = majorLabelValues;
        minorTickValues = [];
    }

    protected override string FormatValueOverride(double x) => ticks.MinBy(tick => Math.Abs(tick.Position - x)).Label;
}
