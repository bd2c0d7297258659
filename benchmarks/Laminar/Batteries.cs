namespace MConvex.Benchmarks.Laminar;

public sealed record Hour(long Price, long Power, long Capacity, long Reserve, bool IsPeak)
{
    /// <summary>Prices follow the day and the year, with noise. The evening hours are counted.</summary>
    public static Hour[] Draw(int count, long power, long capacity)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(hour => new Hour(
            (long)(5000 + (2000 * Math.Sin(hour * Math.Tau / 24)) + (1500 * Math.Sin(hour * Math.Tau / 8760)))
                + random.Next(2000),
            power,
            capacity,
            capacity * random.Next(20, 40) / 100,
            hour % 24 is >= 17 and < 21))];
    }
}

/// <summary>A battery that buys and sells by the hour. Its subclasses differ in the cost on its charge.</summary>
public abstract class Battery(Hour[] hours)
{
    [Elements] public Hour[] Hours { get; } = hours;

    [Bounds(nameof(Hours))] protected static Bounds Power(Hour hour) => new(-hour.Power, hour.Power);
    [Cost(nameof(Hours))] protected static long Bill(Hour hour, long bought) => hour.Price * bought;
    [Counted(nameof(Hours))] protected static bool IsPeak(Hour hour) => hour.IsPeak;
    [RunningTotal(nameof(Hours))] protected static Bounds Charge(Hour hour) => new(0, hour.Capacity);
}

[LaminarConvex]
public partial class FreeBattery(Hour[] hours) : Battery(hours);

[LaminarConvex]
public partial class LinearBattery(Hour[] hours) : Battery(hours)
{
    [Cost(nameof(Charge))] static long Holding(long charge) => 2 * charge;
}

[LaminarConvex]
public partial class KinkedBattery(Hour[] hours) : Battery(hours)
{
    [Cost(nameof(Charge))]
    static long Wear(Hour hour, long charge) =>
        (40 * Math.Max(0, hour.Reserve - charge)) + (15 * Math.Max(0, charge - (hour.Capacity * 4 / 5)));
}

[LaminarConvex]
public partial class QuadraticBattery(Hour[] hours) : Battery(hours)
{
    [Cost(nameof(Charge))]
    static long Wear(Hour hour, long charge) =>
        (charge - hour.Reserve) * (charge - hour.Reserve);
}
