using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>
/// One of the library's own oracles, which can list its feasible transitions without trying all pairs.
/// </summary>
internal interface IStructuredOracle<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <param name="start">A feasible solution of zeros and ones, which the exchanger changes in place.</param>
    /// <param name="context">The solve.</param>
    IExchanger<TCost> CreateExchanger(long[] start, SolveContext context);
}
