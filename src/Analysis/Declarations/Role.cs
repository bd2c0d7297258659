namespace MConvex.Analysis.Declarations;

/// <summary>What an attribute makes of a member. Each value is named after its attribute.</summary>
internal enum Role
{
    Element,
    Elements,
    Group,
    GroupBy,
    RunningTotal,
    Balance,
    Total,
    Keys,
    Bounds,
    Cost,
    Counted,
    Avoid,
    Baseline,
}
