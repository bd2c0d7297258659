using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Search.Cycles;

namespace MConvex.Runtime.Engines.Networks.Explaining;

/// <summary>
/// Dijkstra's method on reduced costs. It stops at a radius, and takes time only for the nodes within it.
/// </summary>
internal sealed class NearestNodes<TCost>(Network network, ReducedCosts<TCost> costs, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    private readonly Label[] labels = new Label[network.NodeCount];
    private readonly PriorityQueue<int, CycleCost<TCost>> queue =
        new(Comparer<CycleCost<TCost>>.Create((left, right) => left.CompareIn(context, right)));

    private int search;

    /// <summary>Finds the distances from a node, or to it, that are below a radius.</summary>
    /// <param name="source">The node.</param>
    /// <param name="isInward">Whether the paths lead to it.</param>
    /// <param name="radius">The least distance that is of no interest.</param>
    /// <param name="targets">The nodes that are of interest.</param>
    /// <param name="closedArc">An arc that no path may use.</param>
    public void Search(int source, bool isInward, CycleCost<TCost> radius, HashSet<int> targets, int? closedArc = null)
    {
        search++;
        queue.Clear();
        labels[source] = new Label(search, default, default, IsFinal: false);
        queue.Enqueue(source, default);
        for (var targetsLeft = targets.Count; queue.TryDequeue(out var node, out var distance);)
        {
            if (labels[node].IsFinal)
                continue;
            labels[node] = labels[node] with { IsFinal = true };
            if (targets.Contains(node) && --targetsLeft == 0)
                return;

            context.CountStep();
            foreach (var residual in network.From(node))
            {
                var cost = costs[isInward ? residual.Reverse : residual];
                if (cost.IsKnown && residual.Arc != closedArc)
                    Offer(residual, distance + cost, radius);
            }
        }
    }

    /// <summary>The distance of a target in the last search, which is blocked if it is beyond the radius.</summary>
    public CycleCost<TCost> DistanceOf(int node) =>
        labels[node].Search == search ? labels[node].Distance : CycleCost<TCost>.Blocked;

    /// <summary>The arc by which the last search came to a node.</summary>
    public ResidualArc ArcInto(int node) => labels[node].Arc;

    private void Offer(ResidualArc residual, CycleCost<TCost> distance, CycleCost<TCost> radius)
    {
        var end = network.EndOf(residual);
        var isReached = labels[end].Search == search;
        if (isReached && labels[end].IsFinal)
            return;
        var distanceToBeat = isReached ? labels[end].Distance : radius;
        if (distance.CompareIn(context, distanceToBeat) >= 0)
            return;
        labels[end] = new Label(search, distance, residual, IsFinal: false);
        queue.Enqueue(end, distance);
    }

    private readonly record struct Label(int Search, CycleCost<TCost> Distance, ResidualArc Arc, bool IsFinal);
}
