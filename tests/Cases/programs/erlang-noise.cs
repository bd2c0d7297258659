// Not convex, behind a long loop.
using MConvex;

const int Lo = 0, Hi = 200, Total = 260;
var best = Enumerable.Range(Lo, Hi - Lo + 1).Where(a => Total - a is >= Lo and <= Hi)
    .Select(a => (Cost: Plan.CostA(a) + Plan.CostB(Total - a), A: a)).Min();
Console.WriteLine($"brute force: {best.Cost} at A = {best.A}");
var found = new Plan().Minimize();
Console.WriteLine($"Minimize:    {found.Cost} at A = {found.Solution.A}, {found.Info.Convexity}");

[LaminarConvex]
public partial class Plan
{
    [Element(0, 200)] public int A { get; set; }
    [Element(0, 200)] public int B { get; set; }
    [Total] public int Total => 260;

    [Cost(nameof(A))] public static double CostA(int x) => 1000 * ErlangC(x, 120);
    [Cost(nameof(B))] public static double CostB(int x) => 1200 * ErlangC(x, 150);

    static double ErlangC(int agents, double load)
    {
        if (agents <= load) return 1;
        double b = 1;
        for (var k = 1; k <= agents; k++) b = load * b / (k + load * b);
        return agents * b / (agents - load * (1 - b));
    }
}
