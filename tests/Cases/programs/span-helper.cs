// Concave, through a span that a helper fills.
using MConvex;

Item[] items = [new([1, 2, 3], 11), new([2, 2, 2], 10)];
const int Lo = 0, Hi = 100, Total = 100;
var plan = new Plan(items);
var best = Enumerable.Range(Lo, Hi - Lo + 1).Where(a => Total - a is >= Lo and <= Hi)
    .Select(a => (Cost: Plan.Cost(items[0], a) + Plan.Cost(items[1], Total - a), First: a)).Min();
Console.WriteLine($"brute force: {best.Cost} at {best.First}");
var found = plan.Minimize();
Console.WriteLine($"Minimize:    {found.Cost} at {found.Solution.Items[0]}, {found.Info.Convexity}");

public record Item(double[] BaseLoad, double Price);

[LaminarConvex]
public partial class Plan(Item[] items)
{
    [Elements] public Item[] Items { get; } = items;
    [Total] public int Total => 100;
    [Bounds(nameof(Items))] static Bounds Range => new(0, 100);

    [Cost(nameof(Items))]
    public static double Cost(Item t, int x)
    {
        var load = t.BaseLoad.ToArray();
        Spread(load, x);
        return t.Price * Math.Sqrt(load.Max());
    }

    static void Spread(Span<double> load, int units)
    {
        for (var i = 0; i < load.Length; i++) load[i] += (double)units / load.Length;
    }
}
