// Expected backorders, whose tail is all cancellation.
using MConvex;

Item[] items = [new(4), new(7)];
const int Lo = 0, Hi = 40, Total = 35;
var plan = new Plan(items);
var best = Enumerable.Range(Lo, Hi - Lo + 1).Where(a => Total - a is >= Lo and <= Hi)
    .Select(a => (Cost: Plan.Cost(items[0], a) + Plan.Cost(items[1], Total - a), First: a)).Min();
Console.WriteLine($"brute force: {best.Cost} at {best.First}");
var found = plan.Minimize();
Console.WriteLine($"Minimize:    {found.Cost} at {found.Solution.Items[0]}, {found.Info.Convexity}");

public record Item(double Mean);

[LaminarConvex]
public partial class Plan(Item[] items)
{
    [Elements] public Item[] Items { get; } = items;
    [Total] public int Total => 35;
    [Bounds(nameof(Items))] static Bounds Range => new(0, 40);

    [Cost(nameof(Items))]
    public static double Cost(Item t, int x)
    {
        double p = Math.Exp(-t.Mean), sum = 0;
        for (var k = 0; k < x; k++) { sum += (x - k) * p; p *= t.Mean / (k + 1); }
        return t.Mean - x + sum;
    }
}
