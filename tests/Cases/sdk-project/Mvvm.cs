using CommunityToolkit.Mvvm.ComponentModel;
using MConvex;

[LaminarConvex] partial class Forwarded : ObservableObject
{
    [Element(0, 8)] public int A { get; set; }
    [Element(0, 8), Counted] public int B { get; set; }
    [ObservableProperty] [property: Total] int headcount = 6;
    [Cost(nameof(A))] static long CostA(int x) => 2L * x * x;
    [Cost(nameof(B))] static long CostB(int x) => 1L * x * x;
}

[LaminarConvex] partial class PartialProperty : ObservableObject
{
    [Element(0, 8)] public int A { get; set; }
    [Element(0, 8), Counted] public int B { get; set; }
    [ObservableProperty, Total] public partial int Headcount { get; set; } = 6;
    [Cost(nameof(A))] static long CostA(int x) => 2L * x * x;
    [Cost(nameof(B))] static long CostB(int x) => 1L * x * x;
}

// Rate * Hours wraps round in int.
[LaminarConvex] partial class Overflowing : ObservableObject
{
    [ObservableProperty] int rate = 1_500_000;
    public int Hours { get; set; } = 2000;
    [Element(0, 8)] public int A { get; set; }
    [Element(0, 8)] public int B { get; set; }
    [Total] public int T => 6;
    [Cost(nameof(A))] long Wages(int x) => Rate * Hours * (long)x;
    [Cost(nameof(B))] static long CostB(int x) => 1000L * x;
}
