// Convex on its range, though not everywhere.
using MConvex;

Item[] items = [new(1000, .001), new(2000, .002)];
const int Lo = 0, Hi = 10000, Total = 5000;
var plan = new Plan(items);
var best = Enumerable.Range(Lo, Hi - Lo + 1).Where(a => Total - a is >= Lo and <= Hi)
    .Select(a => (Cost: Plan.Cost(items[0], a) + Plan.Cost(items[1], Total - a), First: a)).Min();
Console.WriteLine($"brute force: {best.Cost} at {best.First}");
var found = plan.Minimize();
Console.WriteLine($"Minimize:    {found.Cost} at {found.Solution.Items[0]}, {found.Info.Convexity}");

public record Item(double W, double K);

[LaminarConvex]
public partial class Plan(Item[] items)
{
    [Elements] public Item[] Items { get; } = items;
    [Total] public int Total => 5000;
    [Bounds(nameof(Items))] static Bounds Range => new(0, 10000);

    [Cost(nameof(Items))]
    public static double Cost(Item t, int x) => -t.W / (1 + Math.Exp(-t.K * x));
}
