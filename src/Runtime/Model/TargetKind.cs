namespace MConvex.Runtime.Model;

/// <summary>What the amounts of a target are.</summary>
internal enum TargetKind
{
    Elements,
    Group,
    Grouping,
    RunningTotal,
    Total,
    Balance,
}
