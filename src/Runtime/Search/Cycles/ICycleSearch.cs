using System.Numerics;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Search.Cycles;

/// <summary>
/// Finds cheapest cycles at a minimum. A cycle is a smallest change that keeps every sum true: it moves each of its
/// parts by one unit. No cycle within the bounds gains, and when a bound gives way by a unit, one cycle gains all.
/// </summary>
internal interface ICycleSearch<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <summary>For each step, the cheapest cycle through it. One that gains nothing may be given as free.</summary>
    CycleCost<TCost>[] CloseEach(IReadOnlyList<Overstep<TCost>> steps);

    /// <summary>The steps of the cheapest cycle that is not free, by part. There are none if all are.</summary>
    List<Delta> FindCheapestLoss();
}

/// <summary>A step of +1 or −1 over a part's bound, with what it costs that part.</summary>
internal readonly record struct Overstep<TCost>(int Part, int Direction, CycleCost<TCost> Cost)
    where TCost : struct, INumber<TCost>;
