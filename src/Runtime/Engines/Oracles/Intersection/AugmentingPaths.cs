using System.Numerics;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>
/// Murota's augmenting algorithm for valuated matroid intersection. Invariant: the first solution minimises its
/// function less the potential, and the second its function plus the potential. A shortest path from a surplus to a
/// shortfall brings them one unit closer and keeps that so. Where they meet, they minimise the sum. There are at most n
/// paths, whatever the oracles say, each found by Dijkstra's method in O(n²) evaluations.
/// </summary>
internal sealed class AugmentingPaths<TCost>(ExchangeGraph<TCost> graph)
    where TCost : struct, INumber<TCost>
{
    private readonly Label?[] labels = new Label?[graph.ElementCount + 1];
    private readonly List<int> unsettled = [];

    /// <summary>
    /// Brings the two solutions together, or returns false if the functions share no feasible solution.
    /// </summary>
    public bool TryMeet()
    {
        while (graph.Ends.Any(end => graph.SurplusOf(end) > 0))
        {
            if (FindNearestShortfall() is not { } shortfall)
                return false;
            graph.Follow(PathTo(shortfall));
            RaisePotentials(LabelOf(shortfall)!.Distance);
        }

        return true;
    }

    private ref Label? LabelOf(int end) => ref labels[end - Transition.Outside];

    private int? FindNearestShortfall()
    {
        unsettled.Clear();
        unsettled.AddRange(graph.Ends);
        foreach (var end in unsettled)
            LabelOf(end) = graph.SurplusOf(end) > 0 ? new Label(graph.Zero, 0, default) : null;

        while (Nearest() is { } tail)
        {
            if (graph.SurplusOf(tail) < 0)
                return tail;
            unsettled.Remove(tail);
            foreach (var head in unsettled)
            {
                Relax(new Arc(0, tail, head));
                Relax(new Arc(1, tail, head));
            }
        }

        return null;
    }

    private int? Nearest()
    {
        int? nearest = null;
        foreach (var end in unsettled)
        {
            if (LabelOf(end) is { } label && (nearest is not { } best || IsShorter(label, LabelOf(best))))
                nearest = end;
        }

        return nearest;
    }

    private void Relax(Arc arc)
    {
        if (graph.ReducedCost(arc) is not { } cost)
            return;
        var tail = LabelOf(arc.Tail)!;
        var head = LabelOf(arc.Head);

        // Most arcs lose on their cost alone, which spares adding up their counts.
        if (head is not null && graph.Order.Sign(tail.Distance.Cost + cost - head.Distance.Cost) > 0)
            return;
        var label = new Label(tail.Distance + graph.ReducedWeight(arc, cost), tail.ArcCount + 1, arc);
        if (IsShorter(label, head))
            LabelOf(arc.Head) = label;
    }

    private bool IsShorter(Label label, Label? other)
    {
        if (other is null)
            return true;

        // Of equally short paths, only one with the fewest arcs is sure to be feasible as a whole.
        var order = graph.Order.Compare(label.Distance, other.Distance);
        return order < 0 || (order == 0 && label.ArcCount < other.ArcCount);
    }

    private IEnumerable<Arc> PathTo(int end)
    {
        for (var label = LabelOf(end)!; label.ArcCount > 0; label = LabelOf(label.LastArc.Tail)!)
            yield return label.LastArc;
    }

    /// <summary>
    /// Raises each potential by its distance, at most the path's. Then shifts them so that the outside has 0.
    /// </summary>
    private void RaisePotentials(Weight<TCost> pathLength)
    {
        foreach (var end in unsettled)
            LabelOf(end) = null;
        var outside = LabelOf(Transition.Outside)?.Distance ?? pathLength;
        for (var element = 0; element < graph.ElementCount; element++)
            graph.PotentialOf(element) += (LabelOf(element)?.Distance ?? pathLength) - outside;
    }

    private sealed record Label(Weight<TCost> Distance, int ArcCount, Arc LastArc);
}
