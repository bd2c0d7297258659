namespace MConvex.Benchmarks.Laminar;

/// <summary>The bounds that the three costs share.</summary>
public abstract class Plan(Period[] periods)
{
    // Keeps the costs finite at 0.
    protected const double Shift = 0.01;

    [Elements] public Period[] Periods { get; } = periods;

    [Bounds(nameof(Periods))] protected static Bounds Capacity(Period period) => Bounds.AtMost(period.Capacity);
    [RunningTotal(nameof(Periods))]
    protected static Bounds SoFar(Period period) => new(period.LeastSoFar, period.MostSoFar);
    [Counted(nameof(Periods))] protected static bool IsPeak(Period period) => period.A < 0.1;
}

[LaminarConvex]
public partial class QuarticPlan(Period[] periods) : Plan(periods)
{
    [Cost(nameof(Periods))]
    static double Cost(Period period, long amount)
    {
        var y = amount + Shift;
        return y * y * y * y / 4 + period.B * y;
    }
}

[LaminarConvex]
public partial class ReciprocalPlan(Period[] periods) : Plan(periods)
{
    [Cost(nameof(Periods))]
    static double Cost(Period period, long amount)
    {
        var y = amount + Shift;
        return period.A / y;
    }
}

[LaminarConvex]
public partial class InverseCubePlan(Period[] periods) : Plan(periods)
{
    [Cost(nameof(Periods))]
    static double Cost(Period period, long amount)
    {
        var y = amount + Shift;
        return period.A * period.B * period.B / (y * y * y);
    }
}
