using System.Numerics;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>One of the two functions of an intersection, with the solution that it stands on.</summary>
internal interface IExchanger<TCost>
    where TCost : struct, INumber<TCost>
{
    long[] Point { get; }

    /// <summary>What a transition costs, or null if it is not feasible.</summary>
    CostChange<TCost>? TryPrice(Transition transition);

    /// <summary>Makes several changes at once, and returns their cost, or null if the result is not feasible.</summary>
    CostChange<TCost>? Apply(ReadOnlySpan<Delta> deltas);
}
