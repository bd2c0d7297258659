using MConvex;

// begin-snippet: clinics-model
public sealed record County(string State, string Name, long People);

[LaminarConvex]
public partial class Clinics(IReadOnlyList<County> counties, int posts)
{
    [Elements] public IReadOnlyList<County> Counties { get; } = counties;
    [Total] public int Posts { get; } = posts;

    [Bounds(nameof(Counties))] static Bounds Staffed(County county) => Bounds.AtLeast(1);
    [Counted(nameof(Counties))] static bool NeedsCityAllowance(County county) => county.People >= 500_000;

    [Cost(nameof(Counties))]
    static double Caseload(County county, long posts) => (double)county.People * county.People / posts;

    [GroupBy(nameof(Counties))] static string State(County county) => county.State;
    [Bounds(nameof(State))] static Bounds Licences(string state) => Bounds.AtMost(1_800);
}
// end-snippet
