using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Engines.Trees.Walking;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Trees.Minimizing;

/// <summary>
/// Applies <see cref="TieBreak"/> at a minimum. Any other minimum differs from it by transitions that cost nothing, so
/// a node can move only if one of those passes through it, and only as far as its cost stays straight. Those ranges
/// describe all the minima, and the rule is one more minimisation within them, with no costs.
/// </summary>
internal sealed class TreeTies<TCost>(long[] point, PreparedTree<TCost> model)
    where TCost : struct, INumber<TCost>
{
    private static readonly CostChange<TCost> Blocked = new() { Amount = Costs<TCost>.Blocked };

    private readonly LaminarTree tree = model.Tree;
    private readonly TermEvaluator<TCost> terms = model.Terms;
    private readonly Ranges ranges = model.Domain.Searched;
    private readonly SolveContext context = model.Context;

    /// <summary>Moves the point to the minimum that the rule picks, and tells whether it is the only one.</summary>
    public bool Break(Objective objective)
    {
        var leeway = FindLeeway();
        if (leeway.Min.AsSpan().SequenceEqual(leeway.Max))
            return true;
        var shifts = PriceSplitting.Minimize(tree, leeway, new UnitOrder<TCost>(terms: null, objective), context);
        var picked = new long[point.Length];
        for (var node = 0; node < point.Length; node++)
            picked[node] = point[node] + shifts[node];
        if (TieBreak.IsTie(terms, point, picked))
            picked.CopyTo(point, 0);
        return false;
    }

    /// <summary>The amounts that each node has among the minima.</summary>
    public Ranges FindMinima()
    {
        var box = FindLeeway();
        for (var node = 0; node < point.Length; node++)
        {
            box.Min[node] += point[node];
            box.Max[node] += point[node];
        }

        return box;
    }

    /// <summary>How far each node can move from its amount among the minima.</summary>
    private Ranges FindLeeway()
    {
        var marginals = new Marginals<TCost>(point, terms, ranges);
        marginals.Reset(step: 1, cautious: false);

        // Going up, each group learns its cheapest paths to its elements. The outside has free ones from the start.
        var below = new TakeAndGive[tree.GroupCount + 1];
        Array.Fill(below, new TakeAndGive(Blocked, Blocked), 0, tree.GroupCount);
        for (var node = 0; node < tree.NodeCount; node++)
        {
            var own = Own(node);
            var inner = PathsBelow(node);
            ref var parent = ref below[tree.Parent[node] - tree.ElementCount];
            parent = new TakeAndGive(
                Cheaper(parent.Take, inner.Take, own.Take), Cheaper(parent.Give, inner.Give, own.Give));
        }

        // Going down, each group's paths come to include those that lead out through its parent.
        var leeway = new Ranges(new long[tree.NodeCount], new long[tree.NodeCount]);
        for (var node = tree.Root; node >= 0; node--)
        {
            var own = Own(node);
            var inner = PathsBelow(node);
            var outer = below[tree.Parent[node] - tree.ElementCount];
            if (IsFree(node, inner.Take, own.Take, outer.Give))
                leeway.Min[node] = -Math.Min(Amounts.Limit, point[node] - ranges.Min[node]);
            if (IsFree(node, outer.Take, own.Give, inner.Give))
                leeway.Max[node] = Math.Min(Amounts.Limit, ranges.Max[node] - point[node]);
            if (node >= tree.ElementCount)
                below[node - tree.ElementCount] = new TakeAndGive(
                    Cheaper(inner.Take, outer.Take, own.Give), Cheaper(inner.Give, outer.Give, own.Take));
        }

        // The elements go first, since they leave most groups far less room in which to look for a kink.
        KeepStraight(leeway, 0, tree.ElementCount);
        tree.Tighten(leeway);
        if (KeepStraight(leeway, tree.ElementCount, tree.NodeCount))
            tree.Tighten(leeway);
        return leeway;

        TakeAndGive Own(int node) => new(marginals.Down(node), marginals.Up(node));

        TakeAndGive PathsBelow(int node) => node < tree.ElementCount ? default : below[node - tree.ElementCount];
    }

    /// <summary>Compares by the most that each may cost, so that noise in a large term hides no small one.</summary>
    private CostChange<TCost> Cheaper(CostChange<TCost> best, CostChange<TCost> path, CostChange<TCost> marginal)
    {
        var other = Costs<TCost>.Add(path, marginal);
        return context.AtMost(other) < context.AtMost(best) ? other : best;
    }

    private bool IsFree(int node, CostChange<TCost> take, CostChange<TCost> marginal, CostChange<TCost> give)
    {
        var cost = Costs<TCost>.Add(Costs<TCost>.Add(take, marginal), give);
        return context.Refutes(cost)
            ? throw GroundSet.NotConvex($"a change to '{tree.NameOf(node)}' improves on what had to be the minimum")
            : cost.Amount < Costs<TCost>.Huge && context.Sign(cost) <= 0;
    }

    /// <summary>
    /// Narrows the leeway of some nodes to where their costs stay straight, and tells whether any changed.
    /// </summary>
    private bool KeepStraight(Ranges leeway, int firstNode, int endNode)
    {
        var hasChanged = false;
        for (var node = firstNode; node < endNode; node++)
        {
            if (leeway.Min[node] == leeway.Max[node])
                continue;
            var min = -terms.StraightStretch(node, point[node], -1, -leeway.Min[node]);
            var max = terms.StraightStretch(node, point[node], +1, leeway.Max[node]);
            hasChanged |= min != leeway.Min[node] || max != leeway.Max[node];
            leeway.Min[node] = min;
            leeway.Max[node] = max;
        }

        return hasChanged;
    }

    /// <summary>The cost of taking a unit from somewhere, and of giving one.</summary>
    private readonly record struct TakeAndGive(CostChange<TCost> Take, CostChange<TCost> Give);
}
