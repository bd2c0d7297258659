using MConvex;

namespace Neighbours;

[LaminarConvex] public partial class Page
{
    [Element(0, 8)] public int A { get; set; }
    [Element(0, 8), Counted] public int B { get; set; }
    [Cost(nameof(A))] static long CostA(int x) => 2L * x * x;
    [Cost(nameof(B))] static long CostB(int x) => 1L * x * x;
}
