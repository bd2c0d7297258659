namespace MConvex.Analysis.Declarations;

/// <summary>The public methods that a model may be given, under their names and in the order of its file.</summary>
internal enum GeneratedMember
{
    Minimize,
    ParetoFront,
    StreamParetoFront,
    CheapestWithCount,
    CheapestWithCountAtMost,
    LeastCountWithin,
    LexicographicFront,
    StreamLexicographicFront,
    Verify,
    Apply,
    CreateOracle,

    // A model may already use one of these names, and then that member is left out: see GeneratedMembers.
    ParetoCorners,
    CostCorners,
    Explain,
    CheapestWithCountsAtMost,
    CheapestWithLeastCounts,
}
