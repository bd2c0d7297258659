using System.Numerics;
using MConvex.Solvers.Fronts;
using MConvex.Verifying;

namespace MConvex.Solvers;

/// <summary>Picks and starts the algorithms for one kind of problem. An instance serves one solve.</summary>
internal interface IEngine<TCost>
    where TCost : struct, INumber<TCost>
{
    Optimum<TCost> Minimize();

    FrontWalk<TCost> WalkParetoFront(Objective counted);

    FrontWalk<TCost> WalkLexicographicFront(Objective ranked);

    /// <summary>Starts at the first point of the Pareto front.</summary>
    CountSearch<TCost> SearchCounts(Objective counted);

    ISurveyor<TCost> CreateSurveyor();

    ConvexityFindings CheckConvexity();
}

/// <summary>A cheapest solution. <paramref name="Point"/> holds the elements first, and maybe more after.</summary>
internal readonly record struct Optimum<TCost>(long[] Point, TCost Cost, bool IsUnique);
