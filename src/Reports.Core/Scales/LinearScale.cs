using MConvex.Reports.Views;

namespace MConvex.Reports.Scales;

/// <summary>An even scale. If the values differ in their last digits only, it shows their excess.</summary>
internal sealed class LinearScale(Measure measure, int lowest, int highest) : Scale(measure, lowest, highest)
{
    protected override bool ShowsExcess => Span > 0 && Span < 1e-6 * Math.Abs(Low);

    protected override double PositionAbove(double excess) => excess / Span;

    protected override IEnumerable<Tick> TicksAcross(int most)
    {
        var step = Math.Max(NumberText.RoundStep(Span / most), IsWhole ? 1 : 0);
        var size = Math.Max(Math.Abs(Start), Math.Abs(Start + Span));
        var first = Math.Ceiling(Start / step);
        return Enumerable.Range(0, most + 1)
            .Select(tick => (first + tick) * step)
            .Select(value => new Tick(PositionAbove(value - Start), NumberText.Format(value, step, size)))
            .TakeWhile(tick => tick.Position <= 1 + 1e-9);
    }
}
