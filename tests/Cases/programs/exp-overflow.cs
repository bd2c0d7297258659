// Math.Exp overflows where the true value is finite.
using MConvex;

Item[] items = [new(10, 100), new(50, 100)];
const int Lo = 0, Hi = 2000, Total = 1200;
var plan = new Plan(items);
var best = Enumerable.Range(Lo, Hi - Lo + 1).Where(a => Total - a is >= Lo and <= Hi)
    .Select(a => (Cost: Stable(items[0], a) + Stable(items[1], Total - a), First: a)).Min();
Console.WriteLine($"brute force: {best.Cost} at {best.First}");
var found = plan.Minimize();
Console.WriteLine($"Minimize:    {found.Cost} at {found.Solution.Items[0]}, {found.Info.Convexity}");

static double Stable(Item t, int x) =>
    t.Wage * (Math.Max(0, x - t.Hours) + Math.Log(1 + Math.Exp(-Math.Abs(x - t.Hours))));

public record Item(double Wage, double Hours);

[LaminarConvex]
public partial class Plan(Item[] items)
{
    [Elements] public Item[] Items { get; } = items;
    [Total] public int Total => 1200;
    [Bounds(nameof(Items))] static Bounds Range => new(0, 2000);

    [Cost(nameof(Items))]
    public static double Cost(Item t, int x) => t.Wage * Math.Log(1 + Math.Exp(x - t.Hours));
}
