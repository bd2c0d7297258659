// A loop whose unrolled expression doubles at each turn.
using MConvex;

Item[] items = [new(1000, 3), new(2000, 2)];
const int Lo = 0, Hi = 100, Total = 100;
var plan = new Plan(items);
var best = Enumerable.Range(Lo, Hi - Lo + 1).Where(a => Total - a is >= Lo and <= Hi)
    .Select(a => (Cost: Plan.Cost(items[0], a) + Plan.Cost(items[1], Total - a), First: a)).Min();
Console.WriteLine($"brute force: {best.Cost} at {best.First}");
var found = plan.Minimize();
Console.WriteLine($"Minimize:    {found.Cost} at {found.Solution.Items[0]}, {found.Info.Convexity}");

public record Item(long Cents, long Percent);

[LaminarConvex]
public partial class Plan(Item[] items)
{
    [Elements] public Item[] Items { get; } = items;
    [Total] public int Total => 100;
    [Bounds(nameof(Items))] static Bounds Range => new(0, 100);

    [Cost(nameof(Items))]
    public static long Cost(Item t, int x)
    {
        var price = t.Cents;
        for (var year = 0; year < 12; year++) price += price * t.Percent / 100;
        return price * x * x;
    }
}
