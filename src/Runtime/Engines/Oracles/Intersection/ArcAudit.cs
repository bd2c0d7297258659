using System.Numerics;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>Confirms that no arc of a graph is negative. A search reads only those that it needs.</summary>
internal sealed class ArcAudit<TCost>(ExchangeGraph<TCost> graph, int side) : ITransitionSink<TCost>
    where TCost : struct, INumber<TCost>
{
    // By junction: the least potential of a tail plus the price of getting there.
    private readonly TCost?[] least = new TCost?[graph.Sides[side].JunctionCount];
    private int tail;

    public void Run()
    {
        for (tail = Transition.Outside; tail < graph.ElementCount; tail++)
            graph.ListArcs(side, tail, this);
    }

    public bool Passes(int junction, CostChange<TCost> price)
    {
        var level = (graph.PotentialOf(tail).Cost + price).Amount;
        if (least[junction] <= level)
            return false;
        least[junction] = level;
        return true;
    }

    public void Take(int other, CostChange<TCost> price) => graph.ReducedCost(new Arc(side, tail, other), price);
}
