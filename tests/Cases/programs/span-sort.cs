// Convex once the prices are sorted.
using MConvex;

const int Lo = 0, Hi = 30, Total = 30;
var best = Enumerable.Range(Lo, Hi - Lo + 1).Where(a => Total - a is >= Lo and <= Hi)
    .Select(a => (Cost: Plan.CostA(a) + Plan.CostB(Total - a), A: a)).Min();
Console.WriteLine($"brute force: {best.Cost} at A = {best.A}");
var found = new Plan().Minimize();
Console.WriteLine($"Minimize:    {found.Cost} at A = {found.Solution.A}, {found.Info.Convexity}");

[LaminarConvex]
public partial class Plan
{
    [Element(0, 30)] public int A { get; set; }
    [Element(0, 30)] public int B { get; set; }
    [Total] public int Total => 30;

    [Cost(nameof(A))] public static long CostA(int x) => Buy(x);
    [Cost(nameof(B))] public static long CostB(int x) => 5L * x;

    static long Buy(int x)
    {
        long[] offers = [9, 4, 6];
        offers.AsSpan().Sort();
        long sum = 0, left = x;
        foreach (var price in offers) { var take = Math.Min(left, 10); sum += take * price; left -= take; }
        return sum;
    }
}
