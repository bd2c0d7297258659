using System.Numerics;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines;

/// <summary>An engine whose fronts have a point at every count, and so can be walked.</summary>
internal interface IFrontEngine<TCost> : IEngine<TCost>
    where TCost : struct, INumber<TCost>
{
    FrontWalk<TCost> WalkParetoFront(Objective counted);

    FrontWalk<TCost> WalkLexicographicFront(Objective ranked);

    /// <summary>Starts at the first point of the Pareto front.</summary>
    CountSearch<TCost> SearchCounts(Objective counted);

    /// <summary>
    /// The first point of the lexicographic front whose counts are at most some limits, or its last if there is none.
    /// </summary>
    (long[] Point, TCost Cost) FindCountsAtMost(Objective ranked, long[] limits);

    LexicographicVerifier<TCost> CreateLexicographicVerifier(Objective ranked);
}
