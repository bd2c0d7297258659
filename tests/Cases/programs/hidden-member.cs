// Concave, while a member of the same name would make it convex.
using MConvex;

var plan = new Rebate();
Console.WriteLine($"brute force: {Enumerable.Range(0, 101).Min(a => plan.CostA(a) + plan.CostB(100 - a))}");
var found = plan.Minimize();
Console.WriteLine($"Minimize:    {found.Cost} at A = {found.Solution.A}, {found.Info.Convexity}");

public class Plan
{
    [Element(0, 100)] public int A { get; set; }
    [Element(0, 100)] public int B { get; set; }
    [Total] public int Total => 100;
    public double Rate { get; init; } = -1;
    [Cost(nameof(A))] public double CostA(int x) => Rate * x * x;
    [Cost(nameof(B))] public double CostB(int x) => 2 * Rate * x * x;
}

[LaminarConvex]
public partial class Rebate : Plan { public new double Rate { get; init; } = 1; }
