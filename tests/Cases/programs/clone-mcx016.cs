// Convex, and changes only a copy.
using MConvex;

Item[] items = [new([1,0]), new([.5,.5])];
const int Lo = 0, Hi = 50, Total = 60;
var plan = new Plan(items);
var best = Enumerable.Range(Lo, Hi - Lo + 1).Where(a => Total - a is >= Lo and <= Hi)
    .Select(a => (Cost: Plan.Cost(items[0], a) + Plan.Cost(items[1], Total - a), First: a)).Min();
Console.WriteLine($"brute force: {best.Cost} at {best.First}");
var found = plan.Minimize();
Console.WriteLine($"Minimize:    {found.Cost} at {found.Solution.Items[0]}, {found.Info.Convexity}");

public record Item(double[] Start);

[LaminarConvex]
public partial class Plan(Item[] items)
{
    [Elements] public Item[] Items { get; } = items;
    [Total] public int Total => 60;
    [Bounds(nameof(Items))] static Bounds Range => new(0, 50);

    [Cost(nameof(Items))]
    public static double Cost(Item t, int x)
    {
        var state = t.Start;
        state = (double[])state.Clone();
        state[0] *= 2;
        return state[0] * x * x;
    }
}
