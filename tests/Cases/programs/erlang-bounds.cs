// Convex within its bounds, 31..100, and not below them.
using MConvex;

Item[] items = [new(1), new(2)];
const int Lo = 31, Hi = 100, Total = 80;
var plan = new Plan(items);
var best = Enumerable.Range(Lo, Hi - Lo + 1).Where(a => Total - a is >= Lo and <= Hi)
    .Select(a => (Cost: Plan.Cost(items[0], a) + Plan.Cost(items[1], Total - a), First: a)).Min();
Console.WriteLine($"brute force: {best.Cost} at {best.First}");
var found = plan.Minimize();
Console.WriteLine($"Minimize:    {found.Cost} at {found.Solution.Items[0]}, {found.Info.Convexity}");

public record Item(double W);

[LaminarConvex]
public partial class Plan(Item[] items)
{
    [Elements] public Item[] Items { get; } = items;
    [Total] public int Total => 80;
    [Bounds(nameof(Items))] static Bounds Range => new(31, 100);

    [Cost(nameof(Items))]
    public static double Cost(Item t, int x) => 1000 * ErlangC(x, 30);

    static double ErlangC(int agents, double load)
    {
        if (agents <= load) return 1;
        double b = 1;
        for (var k = 1; k <= agents; k++) b = load * b / (k + load * b);
        return agents * b / (agents - load * (1 - b));
    }
}
