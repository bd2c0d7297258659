using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>
/// Dijkstra's method on an <see cref="ExchangeGraph{TCost}"/>, from all surpluses to the nearest shortfall. Nearly all
/// arcs lead far beyond it. So where they are cheap to list again, a search drops those that pass a horizon, which is
/// guessed from the paths before, and starts over with a further one if that leaves it no path.
/// </summary>
internal sealed class PathSearch<TCost>(ExchangeGraph<TCost> graph) : ITransitionSink<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly WeightOrder<TCost> order = graph.Order;

    // By side and junction: the best way there, as a distance with no potential taken off.
    private readonly (CostChange<TCost> Level, int ArcCount, int Search)[][] junctions =
        Array.ConvertAll(graph.Sides, side => new (CostChange<TCost>, int, int)[side.JunctionCount]);

    private TCost horizon = Array.TrueForAll(graph.Sides, side => side.JunctionCount > 0)
        ? TCost.Zero
        : Costs<TCost>.Huge;
    private int search;
    private List<int> shortfalls = [];
    private int? nearestShortfall;

    // No distance beyond the limit is of use.
    private CostChange<TCost> limit;
    private TCost leastDropped;

    // Whose arcs are being listed, with its distance plus its potential.
    private Label<TCost> tail;
    private CostChange<TCost> tailLevel;
    private int side;
    private int arcsListed;

    public PathLabels<TCost> Labels { get; } = new(graph.ElementCount, graph.Order);

    /// <summary>Takes each list in order of position. Returns null if no path leads to a shortfall.</summary>
    public int? FindNearest(List<int> surpluses, List<int> shortfalls)
    {
        this.shortfalls = shortfalls;
        while (true)
        {
            SearchWithinHorizon(surpluses);
            if (nearestShortfall is not null || leastDropped == Costs<TCost>.Blocked)
                break;
            horizon = Twice(Twice(leastDropped));
        }

        if (nearestShortfall is { } nearest)
            horizon = TCost.Max(horizon, Twice(Labels[nearest].Distance.Cost.Amount));
        return nearestShortfall;

        static TCost Twice(TCost cost) => Costs<TCost>.Add(cost, cost);
    }

    public IEnumerable<Arc> PathTo(int end)
    {
        for (var label = Labels[end]; label.ArcCount > 0; label = Labels[label.LastArc.Tail])
            yield return label.LastArc;
    }

    public bool Wants(int other) => !Labels.IsSettled(other);

    public bool Passes(int junction, CostChange<TCost> price)
    {
        ref var known = ref junctions[side][junction];
        var level = tailLevel + price;
        var change = known.Search == search ? order.Sign(level - known.Level) : -1;
        if (change > 0 || (change == 0 && tail.ArcCount >= known.ArcCount))
            return false;
        known = (level, tail.ArcCount, search);
        return true;
    }

    public void Take(int other, CostChange<TCost> price)
    {
        arcsListed++;
        var distance = tailLevel + price - graph.PotentialOf(other).Cost;
        if (distance.Amount > limit.Amount && order.Sign(distance - limit) > 0)
            leastDropped = TCost.Min(leastDropped, distance.Amount);
        else if (!Labels.IsSettled(other))
            Relax(new Arc(side, tail.End, other), price, distance);
    }

    private void SearchWithinHorizon(List<int> surpluses)
    {
        search++;
        nearestShortfall = null;
        limit = new() { Amount = horizon };
        leastDropped = Costs<TCost>.Blocked;
        Labels.Clear();
        foreach (var end in surpluses)
            Labels.Set(new(graph.Zero, 0, new Arc(0, end, end)));
        while (Labels.TrySettleNext(out var end) && !IsShortfall(end))
        {
            tail = Labels[end];
            tailLevel = tail.Distance.Cost + graph.PotentialOf(end).Cost;
            ListArcs();
        }
    }

    private void ListArcs()
    {
        // Where an arc from here can at best tie with the nearest shortfall, only the shortfalls before that one
        // matter.
        if (nearestShortfall is { } nearest
            && Labels[nearest].ArcCount == tail.ArcCount + 1
            && order.Compare(tail.Distance, Labels[nearest].Distance) == 0
            && shortfalls.BinarySearch(nearest) is var earlier
            && earlier <= arcsListed)
        {
            for (var place = 0; place < earlier; place++)
                TryArcsTo(shortfalls[place]);
            return;
        }

        arcsListed = 0;
        for (side = 0; side < 2; side++)
            graph.ListArcs(side, tail.End, this);
    }

    private void TryArcsTo(int head)
    {
        for (side = 0; side < 2; side++)
        {
            if (graph.Sides[side].TryPrice(new Arc(side, tail.End, head).Transition) is { } price)
                Take(head, price);
        }
    }

    private void Relax(Arc arc, CostChange<TCost> price, CostChange<TCost> distance)
    {
        // Most arcs lose on their cost alone, which spares adding up their counts.
        if (Labels.IsReached(arc.Head) && order.Sign(distance - Labels[arc.Head].Distance.Cost) > 0)
            return;
        var weight = graph.ReducedWeight(arc, graph.ReducedCost(arc, price));
        var label = new Label<TCost>(tail.Distance + weight, tail.ArcCount + 1, arc);
        if (!Labels.Beats(label, arc.Head) || (nearestShortfall is { } nearest && !Labels.Beats(label, nearest)))
            return;

        Labels.Set(label);
        if (IsShortfall(arc.Head))
        {
            nearestShortfall = arc.Head;
            limit = label.Distance.Cost;
        }
    }

    private bool IsShortfall(int end) => end == Transition.Outside
        ? shortfalls[0] == Transition.Outside
        : graph.Sides[0].Point[end] < graph.Sides[1].Point[end];
}
