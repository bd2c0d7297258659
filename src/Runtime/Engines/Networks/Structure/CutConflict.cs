using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Structure;

/// <summary>
/// Says in the user's names why a network has no circulation. By Hoffman's theorem some set of nodes must then send
/// out more than it may take in, and the bounds on the arcs across that cut are the conflict. If the nodes on each side
/// hang together, dropping any one of those bounds ends it.
/// </summary>
internal static class CutConflict
{
    private const int MostNamed = 4;
    private const int MostStartsTried = 8;

    /// <summary>Returns null if the bounds do leave a circulation.</summary>
    public static InfeasibleException? Find(
        DeclaredModel model, Network network, Ranges stated, SolveContext context, string remark)
    {
        for (var part = 0; part < model.PartCount; part++)
        {
            if (stated.Min[part] > stated.Max[part])
                return model.EmptyRange(stated, part, remark);
        }

        var finite = stated.WithinLimit();
        var nearest = FlowSolver.Solve(network, finite, LinearPrices.None, context);
        var cut = nearest.IsFeasible
            ? null
            : Cuts(network, finite, nearest.Flow, context)
                .Where(arcs => Shortfall(stated, arcs) > 0)
                .MinBy(arcs => arcs.Count(residual => BoundOn(stated, residual) != 0));
        return cut is null ? null : Describe(model, stated, cut, remark);
    }

    /// <summary>Some cuts, each as its arcs in the direction in which they have no room.</summary>
    private static IEnumerable<ResidualArc[]> Cuts(Network network, Ranges ranges, long[] flow, SolveContext context)
    {
        var excesses = new Int128[network.NodeCount];
        for (var arc = 0; arc < network.ArcCount; arc++)
        {
            excesses[network.Heads[arc]] += flow[arc];
            excesses[network.Tails[arc]] -= flow[arc];
        }

        // An excess is shut in with all that it can reach, and a shortfall with all that can reach it.
        foreach (var hasExcess in (bool[])[true, false])
        {
            var starts = Enumerable.Range(0, network.NodeCount)
                .Where(node => Int128.Sign(excesses[node]) == (hasExcess ? 1 : -1));
            var shutIn = starts.Take(MostStartsTried)
                .Select(start => Reach.From(network, start, residual => Outward(residual).RoomAt(flow, ranges) > 0));

            // A node whose own arcs cannot balance is a small conflict, even if it lies within a large one.
            var alone = starts.Where(node => Shortfall(ranges, [.. ArcsToOthers(network, node).Select(Outward)]) > 0)
                .OrderBy(node => network.From(node).Length)
                .Take(1);
            foreach (var shut in shutIn.Concat(alone.Select(node => new HashSet<int> { node })))
            {
                context.Checkpoint();
                foreach (var inward in BordersWith(network, shut))
                    yield return [.. inward.Select(residual => Outward(residual.Reverse))];
            }

            ResidualArc Outward(ResidualArc leaving) => hasExcess ? leaving : leaving.Reverse;
        }
    }

    private static IEnumerable<ResidualArc> ArcsToOthers(Network network, int node) =>
        network.From(node).ToArray().Where(residual => network.EndOf(residual) != node);

    /// <summary>For each connected part of the other nodes, its arcs into a set.</summary>
    private static IEnumerable<ResidualArc[]> BordersWith(Network network, HashSet<int> nodes)
    {
        HashSet<int> seen = [.. nodes];
        for (var start = 0; start < network.NodeCount; start++)
        {
            if (seen.Contains(start))
                continue;
            var others = Reach.From(network, start, residual => !nodes.Contains(network.EndOf(residual)));
            seen.UnionWith(others);
            yield return
            [
                .. others.SelectMany(node => network.From(node).ToArray())
                    .Where(residual => nodes.Contains(network.EndOf(residual))),
            ];
        }
    }

    private static Int128 BoundOn(Ranges stated, ResidualArc blocked) =>
        blocked.IsForward ? stated.Upper(blocked.Arc) : stated.Lower(blocked.Arc);

    private static Int128 Shortfall(Ranges stated, ResidualArc[] cut) =>
        cut.Aggregate(Int128.Zero, (sum, blocked) => sum - (blocked.Direction * BoundOn(stated, blocked)));

    /// <summary>A negative bound counts on the other side, as a supply of 20 is a balance of at least -20.</summary>
    private static InfeasibleException Describe(DeclaredModel model, Ranges stated, ResidualArc[] cut, string remark)
    {
        ResidualArc[] bounds =
            [.. cut.OrderBy(blocked => BoundOn(stated, blocked) == 0).ThenBy(blocked => blocked.Arc)];
        var needs = Array.FindAll(bounds, blocked => blocked.Direction * BoundOn(stated, blocked) < 0);
        var limits = Array.FindAll(bounds, blocked => blocked.Direction * BoundOn(stated, blocked) > 0);
        var zeros = Array.FindAll(bounds, blocked => BoundOn(stated, blocked) == 0 && blocked.IsForward);

        var need = $"{Names(needs)} {(needs.Length == 1 ? "needs" : "need")} {Size(needs)}";
        var cause = limits.Length > 0 ? $"{Allow(limits)} only {Size(limits)}"
            : zeros.Length > 0 ? $"{Allow(zeros)} none"
            : "no element can make up that amount";
        return model.Conflict(
            $"{need}, but {cause}.{remark}",
            stated,
            [.. bounds.Select(blocked => (blocked.Arc, IsLower: !blocked.IsForward))]);

        string Allow(ResidualArc[] some) => $"{Names(some)} {(some.Length == 1 ? "allows" : "allow")}";

        string Size(ResidualArc[] some) => Text.Number(Int128.Abs(Shortfall(stated, some)));

        string Names(ResidualArc[] some) => Text.List(
        [
            .. some.GroupBy(blocked => model.TargetOf(blocked.Arc)).SelectMany(same => same.Count() > MostNamed
                ? [$"{Text.Number(same.Count())} of '{same.Key.Name}' (such as '{model.NameOf(same.First().Arc)}')"]
                : same.Select(blocked => $"'{model.NameOf(blocked.Arc)}'")),
        ]);
    }
}
