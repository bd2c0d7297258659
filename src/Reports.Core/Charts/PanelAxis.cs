using MConvex.Reports.Rendering;
using OxyPlot;
using OxyPlot.Axes;

namespace MConvex.Reports.Charts;

/// <summary>The axis of one of several panels that stand above each other. Its caption runs across the top.</summary>
internal sealed class PanelAxis : NumberAxis
{
    private const int CaptionHeight = 24;

    private readonly string caption;
    private readonly OxyColor color;

    /// <param name="panel">Its position, from the top.</param>
    /// <param name="panels">How many there are.</param>
    /// <param name="caption">What it shows.</param>
    /// <param name="width">The width of the chart.</param>
    public PanelAxis(int panel, int panels, string caption, int width)
        : base(AxisPosition.Left, "", width)
    {
        this.caption = PlainText.Protect(caption, width / 10);
        color = Theme.ColorOf(panel);
        Key = $"{panel}";
        StartPosition = 1 - ((panel + 1.0) / panels);
        EndPosition = 1 - ((double)panel / panels);
        MaximumMargin = CaptionHeight;
        IntervalLength = 22;
        MinimumDataMargin = 7;
        MaximumDataMargin = 7;
    }

    public override void Render(IRenderContext rc, int pass)
    {
        base.Render(rc, pass);

        // The first pass draws below the lines, and the second above them.
        if (pass == 0)
            return;
        var corner = new ScreenPoint(PlotModel.PlotArea.Left, Math.Min(ScreenMin.Y, ScreenMax.Y));
        rc.DrawText(corner, caption, color, ActualFont, ActualFontSize, verticalAlignment: VerticalAlignment.Bottom);
    }
}
