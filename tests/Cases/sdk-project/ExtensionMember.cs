using MConvex;
using Payroll;

public record Item(double Wage);

[LaminarConvex]
public partial class Extended
{
    [Elements] public Item[] Items { get; } = [new(1), new(2)];
    [Total] public int Total => 100;
    [Bounds(nameof(Items))] static Bounds Range => new(0, 100);
    [Cost(nameof(Items))] public static double Cost(Item t, int x) => t.Loaded * x * x;
}

namespace Payroll
{
    public static class Rates
    {
        extension(Item item) { public double Loaded => item.Wage * 1.3; }
    }
}
