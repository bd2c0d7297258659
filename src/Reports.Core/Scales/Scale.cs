using MConvex.Reports.Views;

namespace MConvex.Reports.Scales;

/// <summary>Lays a measure along an axis, from 0 at its lowest to 1 at its highest. Charts and page share it.</summary>
/// <param name="measure">What is laid out.</param>
/// <param name="lowest">The point where it is lowest.</param>
/// <param name="highest">The point where it is highest.</param>
internal abstract class Scale(Measure measure, int lowest, int highest)
{
    /// <summary>The measure at its lowest.</summary>
    protected double Low { get; } = measure.At(lowest);

    protected double Span { get; } = measure.Rise(lowest, highest);

    protected bool IsWhole => measure.IsWhole;

    /// <summary>Whether the ticks count from the lowest value, and not from 0.</summary>
    protected abstract bool ShowsExcess { get; }

    /// <summary>What the ticks read at the low end.</summary>
    protected double Start => ShowsExcess ? 0 : Low;

    /// <summary>The scale of a count that falls along the front.</summary>
    public static Scale OfCount(FrontView front, int rank) => new LinearScale(front.Counts[rank], front.Last, 0);

    /// <summary>The scale of the cost: logarithmic if the dear end would flatten half of the front.</summary>
    public static Scale OfCost(FrontView front)
    {
        var halfway = ExcessHalfway(front);
        return halfway > 0 && halfway < front.Cost.Rise(0, front.Last) / 20
            ? new LogScale(front.Cost, front.Last, halfway)
            : new LinearScale(front.Cost, 0, front.Last);
    }

    public double PositionOf(int point) => Span > 0 ? PositionAbove(measure.Rise(lowest, point)) : 0.5;

    public virtual string TitleFor(string name) =>
        ShowsExcess && Low != 0 ? $"{name} above {measure.TextAt(lowest)}" : name;

    /// <summary>Round values, in at most about so many steps.</summary>
    public Tick[] Ticks(int most) => Span > 0 ? [.. TicksAcross(Math.Max(2, most))] : [new(0.5, NumberText.Brief(Low))];

    protected abstract double PositionAbove(double excess);

    protected abstract IEnumerable<Tick> TicksAcross(int most);

    private static double ExcessHalfway(FrontView front)
    {
        if (front.PointCount < 3)
            return 0;
        if (front.Kind == FrontKind.Lexicographic)
            return front.Cost.Rise(0, front.Milestones().ElementAt(front.Milestones().Count() / 2));

        // Corners are not evenly spaced, so this reads the line between the two that surround the middle count.
        var count = front.Counts[0];
        var half = count.Rise(0, front.Last) / 2;
        var after = front.Points.Skip(1).First(point => count.Rise(0, point) <= half);
        var share = (half - count.Rise(0, after - 1)) / count.Rise(after - 1, after);
        return front.Cost.Rise(0, after - 1) + (share * front.Cost.Rise(after - 1, after));
    }
}

/// <summary>A labelled position on a <see cref="Scale"/>.</summary>
internal readonly record struct Tick(double Position, string Label);
