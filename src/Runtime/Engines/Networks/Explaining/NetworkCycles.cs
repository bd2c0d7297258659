using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search.Cycles;

namespace MConvex.Runtime.Engines.Networks.Explaining;

/// <summary>
/// The cheapest cycle through a step is that step and a shortest path from its end back to its start.
/// </summary>
internal sealed class NetworkCycles<TCost> : ICycleSearch<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Network network;
    private readonly UnitSteps<TCost> steps;
    private readonly SolveContext context;
    private readonly ReducedCosts<TCost> reduced;
    private readonly NearestNodes<TCost> nearest;
    private readonly Comparer<CycleCost<TCost>> byCost;

    public NetworkCycles(Network network, UnitSteps<TCost> steps)
    {
        this.network = network;
        this.steps = steps;
        context = steps.Context;
        reduced = new ReducedCosts<TCost>(network, steps);
        nearest = new NearestNodes<TCost>(network, reduced, context);
        byCost = Comparer<CycleCost<TCost>>.Create((left, right) => left.CompareIn(context, right));
    }

    public CycleCost<TCost>[] CloseEach(IReadOnlyList<Overstep<TCost>> oversteps)
    {
        ResidualArc[] arcs = [.. oversteps.Select(step =>
            step.Direction > 0 ? ResidualArc.Forward(step.Part) : ResidualArc.Backward(step.Part))];
        CycleCost<TCost>[] cycles = [.. arcs.Select((arc, index) => reduced.Reduce(arc, oversteps[index].Cost))];

        // No path is negative, so only a step that gains can be on a cycle that does.
        int[] gaining = [.. Enumerable.Range(0, arcs.Length)
            .Where(index => cycles[index].IsKnown && cycles[index].SignIn(context) < 0)];

        // Most limits have one end at a hub, and one search from there serves them all.
        var stepsAt = gaining.SelectMany(index => new[] { network.StartOf(arcs[index]), network.EndOf(arcs[index]) })
            .GroupBy(node => node).ToDictionary(steps => steps.Key, steps => steps.Count());
        foreach (var group in gaining.GroupBy(index => BusierEnd(arcs[index], stepsAt)))
        {
            var (hub, isStart) = group.Key;
            var radius = -group.Select(index => cycles[index]).Min(byCost);
            nearest.Search(hub, isInward: isStart, radius, [.. group.Select(OtherEnd)]);
            foreach (var index in group)
                cycles[index] += nearest.DistanceOf(OtherEnd(index));

            int OtherEnd(int index) => isStart ? network.EndOf(arcs[index]) : network.StartOf(arcs[index]);
        }

        DoubtThoseNearUnknownSteps(arcs, cycles);
        return cycles;
    }

    public List<Delta> FindCheapestLoss()
    {
        // A cycle that loses has a step whose reduced cost is positive, and costs at least that.
        var losing = MovableArcs.Find(network, steps.Point, steps.Declared.WithinLimit())
            .SelectMany(arc => new[] { ResidualArc.Forward(arc), ResidualArc.Backward(arc) })
            .Where(step => reduced[step].IsKnown && reduced[step].SignIn(context) > 0);
        var least = CycleCost<TCost>.Blocked;
        List<Delta> cycle = [];
        foreach (var step in losing.OrderBy(step => reduced[step], byCost))
        {
            if (byCost.Compare(reduced[step], least) >= 0)
                break;
            var start = network.StartOf(step);
            nearest.Search(network.EndOf(step), isInward: false, least + -reduced[step], [start], closedArc: step.Arc);
            if (!nearest.DistanceOf(start).IsKnown)
                continue;
            least = reduced[step] + nearest.DistanceOf(start);
            cycle = Trace(step);
        }

        return cycle;
    }

    private (int Node, bool IsStart) BusierEnd(ResidualArc arc, Dictionary<int, int> stepsAt)
    {
        var start = network.StartOf(arc);
        var end = network.EndOf(arc);
        return stepsAt[start] > stepsAt[end] ? (start, true) : (end, false);
    }

    /// <summary>A step's gain is unknown if it leads to an unknown step, and such a step leads back to it.</summary>
    private void DoubtThoseNearUnknownSteps(ResidualArc[] arcs, CycleCost<TCost>[] cycles)
    {
        ResidualArc[] unknown = [.. Enumerable.Range(0, 2 * network.ArcCount).Select(index => new ResidualArc(index))
            .Where(step => reduced[step].Kind == CostKind.Unknown)];
        var before = Reach.From(network, unknown.Select(network.StartOf), step => IsOpen(step.Reverse));
        var after = Reach.From(network, unknown.Select(network.EndOf), IsOpen);
        for (var index = 0; index < arcs.Length; index++)
        {
            if (before.Contains(network.EndOf(arcs[index])) && after.Contains(network.StartOf(arcs[index])))
                cycles[index] = CycleCost<TCost>.Unknown;
        }

        bool IsOpen(ResidualArc step) => steps[step.Arc, step.Direction].Kind != CostKind.Blocked;
    }

    private List<Delta> Trace(ResidualArc first)
    {
        List<Delta> cycle = [new Delta(first.Arc, first.Direction)];
        var node = network.StartOf(first);
        while (node != network.EndOf(first))
        {
            var arcIn = nearest.ArcInto(node);
            cycle.Add(new Delta(arcIn.Arc, arcIn.Direction));
            node = network.StartOf(arcIn);
        }

        return cycle;
    }
}
