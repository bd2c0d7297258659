namespace MConvex.Generator.Tests.Models;

// begin-snippet: running-total
public sealed record Hour(long Price, long Reserve, bool IsPeak);

[LaminarConvex]
public partial class Battery(Hour[] hours)
{
    [Elements] public Hour[] Hours { get; } = hours;

    [Bounds(nameof(Hours))] static Bounds Power => new(-2, 2);
    [Cost(nameof(Hours))] static long Bill(Hour hour, int bought) => hour.Price * bought;
    [Counted(nameof(Hours))] static bool IsPeak(Hour hour) => hour.IsPeak;

    [RunningTotal(nameof(Hours))] static Bounds Charge(Hour hour) => Bounds.AtLeast(hour.Reserve);
    [Bounds(nameof(Charge))] static Bounds Capacity => Bounds.AtMost(4);
    [Cost(nameof(Charge))] static long Wear(Hour hour, long charge) => Math.Abs(charge - hour.Reserve - 1);
}
// end-snippet
