// Needs the fixes of MCX001, MCX014, MCX019 and MCX026, several of them at one place.
using MConvex;
[LaminarConvex] partial class Plan
{
    [Element(0, 8)] public int A { get; set; }
    [Element(0, 8)] public int B { get; set; }
    [Element(0, 8)] public int C, D;
}
[LaminarConvex] partial record Rec([property: Element(0, 8)] int A, [property: Element(0, 8)] int B);
class Outer { class Mid { [LaminarConvex] class In {
    [Element(0, 8)] public int A { get; set; } [Cost(nameof(A))] static long C(int x) => x; } } }
[LaminarConvex] partial class Wide
{
    [Element(0, 100000)] public int A { get; set; }
    [Cost(nameof(A))] static int C(int x) => x * x;
    [Element(0, 5000000000)] public int P, Q;
    [Cost(nameof(P)), Cost(nameof(Q))] static long D(long x) => x;
}
