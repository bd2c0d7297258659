namespace MConvex.Reports.Views;

/// <summary>What a front trades its cost against. In lower case these are the kinds of the JSON.</summary>
internal enum FrontKind
{
    /// <summary>One count, or the moves from a baseline.</summary>
    Pareto,

    /// <summary>A count for each rank.</summary>
    Lexicographic,

    /// <summary>The cost of the next higher priority.</summary>
    Costs,
}
