using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>
/// Takes one side of an intersection to a minimum of its own. It makes the same moves as
/// <see cref="DomainScaling{TOracle, TCost}"/> does on zeros and ones, but sees only what the side lists.
/// </summary>
internal sealed class GreedyStart<TCost>(IExchanger<TCost> side, SolveContext context) : ITransitionSink<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly bool[] hasEntered = new bool[side.Point.Length];
    private int? bestPlace;
    private CostChange<TCost> leastPrice;

    /// <param name="groundSet">Names a move that the side lists but then refuses.</param>
    public void Run(GroundSet groundSet)
    {
        while (TryMoveFrom(Transition.Outside, groundSet))
        {
        }

        for (var element = 0; element < hasEntered.Length; element++)
        {
            if (side.Point[element] == 1 && !hasEntered[element])
                TryMoveFrom(element, groundSet);
        }
    }

    public void Take(int other, CostChange<TCost> price)
    {
        var order = context.Sign(price - leastPrice);
        if (order < 0 || (order == 0 && other < bestPlace))
        {
            bestPlace = other;
            leastPrice = price;
        }
    }

    private bool TryMoveFrom(int leaving, GroundSet groundSet)
    {
        bestPlace = null;
        leastPrice = default;
        side.ListTransitions(leaving, leaves: true, this);
        if (bestPlace is not { } entering)
            return false;

        var transition = new Transition(leaving, entering);
        if (side.Apply([.. Delta.Of(transition)]) is null)
            throw GroundSet.NotConvex($"{groundSet.Describe(transition)} is allowed, but its result is not");
        if (entering != Transition.Outside)
            hasEntered[entering] = true;
        return true;
    }
}
