using MConvex.Reports.Views;

namespace MConvex.Reports.Scales;

/// <summary>
/// A logarithmic scale of a rising cost. It shows the cost itself where that grows tenfold from a fair size, and
/// otherwise the excess over the cheapest, with a short even stretch that lets it start at 0.
/// </summary>
internal sealed class LogScale : Scale
{
    // What is added to an excess before its logarithm is taken.
    private readonly double offset;

    /// <param name="cost">The cost.</param>
    /// <param name="last">The dearest point.</param>
    /// <param name="typicalExcess">An excess that should lie well inside the scale.</param>
    public LogScale(Measure cost, int last, double typicalExcess)
        : base(cost, 0, last)
    {
        ShowsExcess = Low < typicalExcess / 100 || Span < 9 * Low;
        offset = ShowsExcess ? Math.Max(NumberText.PowerOfTenBelow(typicalExcess) / 10, IsWhole ? 1 : 0) : Low;
    }

    protected override bool ShowsExcess { get; }

    public override string TitleFor(string name) => $"{name}{(ShowsExcess && Low != 0 ? " excess" : "")} (log scale)";

    protected override double PositionAbove(double excess) => Log(excess) / Log(Span);

    protected override IEnumerable<Tick> TicksAcross(int most)
    {
        var lowest = (int)Math.Floor(Math.Log10(offset));
        var decades = (int)Math.Floor(Math.Log10(Start + Span)) - lowest + 1;
        var width = Log(Span);
        int[] multiples = 3 * width <= most ? [1, 2, 5] : 2 * width <= most ? [1, 3] : [1];
        var stride = (int)Math.Ceiling(width / most);
        var ticks =
            from exponent in Enumerable.Range(lowest, decades)
            where exponent % stride == 0
            let power = Math.Pow(10, exponent)
            from value in multiples.Select(multiple => multiple * power)
            where value >= offset && value <= Start + Span
            select new Tick(PositionAbove(value - Start), NumberText.Format(value, power, value));

        // The ticks nearest to 0 would crowd it.
        return ShowsExcess ? ticks.Where(tick => tick.Position > 0.7 / most).Prepend(new(0, "0")) : ticks;
    }

    private double Log(double excess) => Math.Log10(offset + excess) - Math.Log10(offset);
}
