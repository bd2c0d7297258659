// Concave, in float.
using MConvex;

const int Lo = 1000, Hi = 5000, Total = 6000;
var best = Enumerable.Range(Lo, Hi - Lo + 1).Where(a => Total - a is >= Lo and <= Hi)
    .Select(a => (Cost: Plan.CostA(a) + Plan.CostB(Total - a), A: a)).Min();
Console.WriteLine($"brute force: {best.Cost} at A = {best.A}");
var found = new Plan().Minimize();
Console.WriteLine($"Minimize:    {found.Cost} at A = {found.Solution.A}, {found.Info.Convexity}");

[LaminarConvex]
public partial class Plan
{
    [Element(1000, 5000)] public int A { get; set; }
    [Element(1000, 5000)] public int B { get; set; }
    [Total] public int Total => 6000;

    [Cost(nameof(A))] public static double CostA(int x) => 500f * MathF.Sqrt(x);
    [Cost(nameof(B))] public static double CostB(int x) => 480f * MathF.Sqrt(x);
}
