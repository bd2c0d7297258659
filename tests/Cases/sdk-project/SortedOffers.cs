using MConvex;

// Convex once sorted. C# 14 turns the array into a span with nothing to show for it in the source.
[LaminarConvex]
public partial class SortedOffers
{
    [Element(0, 30)] public int A { get; set; }
    [Element(0, 30)] public int B { get; set; }
    [Total] public int Total => 30;

    [Cost(nameof(A))] public static long CostA(int x) => Buy(x);
    [Cost(nameof(B))] public static long CostB(int x) => 5L * x;

    static long Buy(int x)
    {
        long[] offers = [9, 4, 6];
        offers.Sort();
        long sum = 0, left = x;
        foreach (var price in offers) { var take = Math.Min(left, 10); sum += take * price; left -= take; }
        return sum;
    }
}
