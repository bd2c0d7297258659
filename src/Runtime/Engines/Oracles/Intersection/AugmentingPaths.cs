using System.Numerics;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>
/// Murota's augmenting algorithm for valuated matroid intersection. Invariant: the first solution minimises its
/// function less the potential, and the second its function plus the potential. A shortest path from a surplus to a
/// shortfall brings them one unit closer and keeps that so. Where they meet, they minimise the sum. There are at most n
/// paths, whatever the oracles say, each found in O(n²) evaluations at worst.
/// </summary>
internal sealed class AugmentingPaths<TCost>(ExchangeGraph<TCost> graph)
    where TCost : struct, INumber<TCost>
{
    private readonly PathSearch<TCost> search = new(graph);

    /// <summary>
    /// Brings the two solutions together, or returns false if the functions share no feasible solution.
    /// </summary>
    public bool TryMeet()
    {
        while (graph.FindDisputed() is ([_, ..] surpluses, var shortfalls))
        {
            if (search.FindNearest(surpluses, shortfalls) is not { } shortfall)
                return false;
            graph.Follow(search.PathTo(shortfall));
            RaisePotentials(search.Labels[shortfall].Distance);
        }

        return true;
    }

    /// <summary>
    /// Raises each potential by its distance, at most the path's. Then shifts them so that the outside has 0.
    /// </summary>
    private void RaisePotentials(Weight<TCost> pathLength)
    {
        var labels = search.Labels;
        if (!labels.IsSettled(Transition.Outside))
        {
            foreach (var element in labels.Settled)
                graph.PotentialOf(element) += labels[element].Distance - pathLength;
            return;
        }

        var outside = labels[Transition.Outside].Distance;
        var riseOfRest = pathLength - outside;
        for (var element = 0; element < graph.ElementCount; element++)
            graph.PotentialOf(element) += labels.IsSettled(element) ? labels[element].Distance - outside : riseOfRest;
    }
}
