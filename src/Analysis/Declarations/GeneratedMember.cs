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

    // New members go below. A model may already use such a name, so it is then left out: see GeneratedMembers.
}
