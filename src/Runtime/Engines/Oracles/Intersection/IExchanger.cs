using System.Numerics;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>One of the two functions of an intersection, with the solution that it stands on.</summary>
internal interface IExchanger<TCost>
    where TCost : struct, INumber<TCost>
{
    long[] Point { get; }

    /// <summary>How many junctions <see cref="ListTransitions"/> may pass through.</summary>
    int JunctionCount => 0;

    /// <summary>What a transition costs, or null if it is not feasible.</summary>
    CostChange<TCost>? TryPrice(Transition transition);

    /// <summary>Makes several changes at once, and returns their cost, or null if the result is not feasible.</summary>
    CostChange<TCost>? Apply(ReadOnlySpan<Delta> deltas);

    /// <summary>
    /// Lists the feasible transitions of one end. Without any structure to go by, that means trying every other end.
    /// </summary>
    /// <param name="end">An element, or the outside.</param>
    /// <param name="leaves">Whether it is the leaving end.</param>
    /// <param name="sink">Receives the other ends. If one comes twice, its lower price is the true one.</param>
    void ListTransitions(int end, bool leaves, ITransitionSink<TCost> sink)
    {
        for (var other = Transition.Outside; other < Point.Length; other++)
        {
            if (other != end && sink.Wants(other) && TryPrice(leaves ? new(end, other) : new(other, end)) is { } price)
                sink.Take(other, price);
        }
    }

    /// <summary>
    /// The declared limits that keep the sum of some elements from going beyond what it is, or null if it has none to
    /// name.
    /// </summary>
    /// <param name="isInSet">For each element, whether it is one of them.</param>
    /// <param name="isLower">Whether the sum is the least that is feasible, or else the most.</param>
    List<ConflictingBound>? LimitsOn(bool[] isInSet, bool isLower) => null;
}
