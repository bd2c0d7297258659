// Linear in float, where one step of rounding is 0.5.
using MConvex;

Item[] items = [new(5e6f, 0.13f), new(5e6f, 0.11f)];
const int Lo = 0, Hi = 100000, Total = 100000;
var plan = new Plan(items);
var best = Enumerable.Range(Lo, Hi - Lo + 1).Where(a => Total - a is >= Lo and <= Hi)
    .Select(a => (Cost: Plan.Cost(items[0], a) + Plan.Cost(items[1], Total - a), First: a)).Min();
Console.WriteLine($"brute force: {best.Cost} at {best.First}");
var found = plan.Minimize();
Console.WriteLine($"Minimize:    {found.Cost} at {found.Solution.Items[0]}, {found.Info.Convexity}");

public record Item(float Fixed, float Rate);

[LaminarConvex]
public partial class Plan(Item[] items)
{
    [Elements] public Item[] Items { get; } = items;
    [Total] public int Total => 100000;
    [Bounds(nameof(Items))] static Bounds Range => new(0, 100000);

    [Cost(nameof(Items))]
    public static double Cost(Item t, int x) => t.Fixed + t.Rate * x;
}
