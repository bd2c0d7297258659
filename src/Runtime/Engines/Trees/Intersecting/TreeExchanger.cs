using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Oracles.Intersection;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Intersecting;

/// <summary>
/// A laminar model as one side of an intersection. A transition costs the marginals on its path through the tree, so
/// each group is a junction, and a listing stops at every group that has no room.
/// </summary>
internal sealed class TreeExchanger<TCost> : IExchanger<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly LaminarTree tree;
    private readonly Ranges ranges;
    private readonly Func<int, long, long, CostChange<TCost>> changeOf;
    private readonly SolveContext context;
    private readonly Stack<(int Group, CostChange<TCost> Price)> pending = new();

    // By node: its amount, and what one unit less or more costs, or null where its range ends.
    private readonly long[] amounts;
    private readonly CostChange<TCost>?[] falls;
    private readonly CostChange<TCost>?[] rises;

    /// <param name="tree">The groups.</param>
    /// <param name="ranges">The range of each node.</param>
    /// <param name="changeOf">What it costs for a node to go from one amount to another.</param>
    /// <param name="point">A feasible solution.</param>
    /// <param name="context">The solve.</param>
    public TreeExchanger(
        LaminarTree tree,
        Ranges ranges,
        Func<int, long, long, CostChange<TCost>> changeOf,
        long[] point,
        SolveContext context)
    {
        this.tree = tree;
        this.ranges = ranges;
        this.changeOf = changeOf;
        this.context = context;
        Point = point;
        amounts = tree.WithSums(point);
        falls = new CostChange<TCost>?[tree.NodeCount];
        rises = new CostChange<TCost>?[tree.NodeCount];
        for (var node = 0; node < tree.NodeCount; node++)
            ReadMarginals(node);
    }

    public long[] Point { get; }

    public int JunctionCount => tree.GroupCount;

    public CostChange<TCost>? TryPrice(Transition transition)
    {
        var leaving = NodeOf(transition.Leaving);
        var entering = NodeOf(transition.Entering);
        CostChange<TCost>? price = leaving == entering ? null : default(CostChange<TCost>);
        while (leaving != entering && price is not null)
        {
            ref var lower = ref leaving < entering ? ref leaving : ref entering;
            price += lower == leaving ? falls[lower] : rises[lower];
            lower = tree.Parent[lower];
        }

        return price;
    }

    public CostChange<TCost>? Apply(ReadOnlySpan<Delta> deltas)
    {
        context.CountStep();
        var before = new Dictionary<int, long>();
        foreach (var (element, units) in deltas)
        {
            Point[element] += units;
            for (var node = element; node != tree.Outside; node = tree.Parent[node])
            {
                before.TryAdd(node, amounts[node]);
                amounts[node] += units;
            }
        }

        CostChange<TCost> price = default;
        foreach (var (node, amount) in before.Where(entry => entry.Value != amounts[entry.Key]))
        {
            if (!ranges.Holds(node, amounts[node]))
                return null;
            price += changeOf(node, amount, amounts[node]);
            ReadMarginals(node);
        }

        return price;
    }

    public void ListTransitions(int end, bool leaves, ITransitionSink<TCost> sink)
    {
        context.Checkpoint();
        var (climbing, descending) = leaves ? (falls, rises) : (rises, falls);
        if (end == Transition.Outside)
        {
            Descend(tree.Root, default, descending, sink);
            return;
        }

        CostChange<TCost> price = default;
        for (var node = end; climbing[node] is { } marginal; node = tree.Parent[node])
        {
            price = Costs<TCost>.Add(price, marginal);
            if (node == tree.Root)
            {
                sink.Take(Transition.Outside, price);
                return;
            }

            // To go through a node and back never gains, so a junction serves both directions.
            if (!sink.Passes(tree.Parent[node] - tree.ElementCount, price))
                return;
            foreach (var sibling in tree.ChildrenOf(tree.Parent[node]))
            {
                if (sibling != node)
                    Descend(sibling, price, descending, sink);
            }
        }
    }

    public List<ConflictingBound>? LimitsOn(bool[] isInSet, bool isLower) =>
        new TreeLimits(tree, isInSet, isLower).Explain(Point.Where((_, element) => isInSet[element]).Sum());

    private void Descend(
        int top, CostChange<TCost> priceAbove, CostChange<TCost>?[] marginals, ITransitionSink<TCost> sink)
    {
        Enter(top, priceAbove);
        while (pending.TryPop(out var visit))
        {
            foreach (var child in tree.ChildrenOf(visit.Group))
                Enter(child, visit.Price);
        }

        void Enter(int node, CostChange<TCost> priceSoFar)
        {
            if (marginals[node] is not { } marginal)
                return;
            var price = Costs<TCost>.Add(priceSoFar, marginal);
            if (node < tree.ElementCount)
                sink.Take(node, price);
            else if (sink.Passes(node - tree.ElementCount, price))
                pending.Push((node, price));
        }
    }

    private void ReadMarginals(int node)
    {
        context.CountEvaluations(2);
        var amount = amounts[node];
        falls[node] = amount > ranges.Min[node] ? changeOf(node, amount, amount - 1) : null;
        rises[node] = amount < ranges.Max[node] ? changeOf(node, amount, amount + 1) : null;
    }

    private int NodeOf(int end) => end == Transition.Outside ? tree.Outside : end;
}
