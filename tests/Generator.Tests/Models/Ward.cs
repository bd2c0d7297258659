namespace MConvex.Generator.Tests.Models;

// begin-snippet: priorities-and-baseline
[LaminarConvex]
public partial class Ward
{
    [Element(0, 6), Baseline] public int Days { get; set; } = 6;
    [Element(0, 6), Baseline] public int Evenings { get; set; } = 1;
    [Element(0, 6), Baseline] public int Nights { get; set; }
    [Total] public Bounds Nurses { get; init; } = new(6, 8);

    [Cost(nameof(Nights), Priority = 1)] static long Uncovered(int nurses) => Math.Max(0, 2 - nurses);
    [Cost(nameof(Days)), Cost(nameof(Evenings)), Cost(nameof(Nights))] static long Strain(int nurses) => nurses * nurses;
}
// end-snippet
