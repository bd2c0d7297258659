using System.Numerics;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines;

/// <summary>Finds and checks the minimum of one kind of problem. An instance serves one solve.</summary>
internal interface IEngine<TCost>
    where TCost : struct, INumber<TCost>
{
    Optimum<TCost> Minimize();

    IVerifier<TCost> CreateVerifier();
}

/// <summary>A cheapest solution. <paramref name="Point"/> holds the elements first, and maybe more after.</summary>
internal readonly record struct Optimum<TCost>(long[] Point, TCost Cost, bool IsUnique);
