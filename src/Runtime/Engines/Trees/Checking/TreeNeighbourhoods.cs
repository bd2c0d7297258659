using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Trees.Checking;

/// <summary>
/// Reads the neighbourhood of a solution of a laminar model in one pass from the elements up. A transition costs the
/// marginals on its path, so each group pairs the best paths into and out of one member with those of the members
/// before it.
/// </summary>
internal sealed class TreeNeighbourhoods<TCost>(PreparedTree<TCost> model) : INeighbourhoods<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly LaminarTree tree = model.Tree;
    private readonly TermEvaluator<TCost> terms = model.Terms;
    private readonly Ranges ranges = model.Domain.Searched;

    // By node and category: the cheapest path to take a unit from below the node, and to give one.
    private readonly CostChange<TCost>?[,] taking = new CostChange<TCost>?[model.Tree.NodeCount + 1, 2];
    private readonly CostChange<TCost>?[,] giving = new CostChange<TCost>?[model.Tree.NodeCount + 1, 2];

    public Neighbourhood<TCost>? Read(long[] amounts, Objective counted) => Read(amounts, counted, step: 1);

    public IEnumerable<CostChange<TCost>?> CheapestLongMoves(long[] amounts)
    {
        var widest = Costs<TCost>.IsExact ? 0 : ranges.WidestAmong(tree.ElementCount);
        var free = Objective.None.Free;
        return Amounts.LongSteps(widest).Select(step => Read(amounts, Objective.None, step)?.Cheapest[free, free]);
    }

    public IFollowedSolution<TCost>? Follow(Objective counted) =>
        Clusters<TCost>.FitInMemory(tree) ? new FollowedTree<TCost>(model, counted) : null;

    private Neighbourhood<TCost>? Read(long[] amounts, Objective counted, long step)
    {
        // The amounts are not trusted yet, so their sums may not fit a long.
        var sums = new Int128[tree.NodeCount + 1];
        for (var node = 0; node < tree.NodeCount; node++)
        {
            sums[node] += node < amounts.Length ? amounts[node] : 0;
            sums[tree.Parent[node]] += sums[node];
            if (!ranges.Holds(node, sums[node]))
                return null;
        }

        Array.Clear(taking);
        Array.Clear(giving);
        for (var element = 0; element < amounts.Length; element++)
            StartPathsAt(element, counted.CategoryOf(element));
        StartPathsAt(tree.Outside, counted.CategoryOf(Transition.Outside));

        var neighbourhood = new Neighbourhood<TCost>(terms.Context);
        for (var node = 0; node < tree.NodeCount; node++)
        {
            var amount = (long)sums[node];
            foreach (var term in terms.TermsOf(node))
                neighbourhood.Cost += new CostChange<TCost>(TCost.Zero, terms.Value(term, node, amount));
            Join(neighbourhood, node, Marginal(node, amount, amount - step), Marginal(node, amount, amount + step));
        }

        return neighbourhood;
    }

    private void StartPathsAt(int node, int category)
    {
        taking[node, category] = default(CostChange<TCost>);
        giving[node, category] = default(CostChange<TCost>);
    }

    private void Join(Neighbourhood<TCost> neighbourhood, int node, CostChange<TCost>? down, CostChange<TCost>? up)
    {
        // Pair the node with its earlier siblings before it joins them, so that no path is paired with itself.
        var parent = tree.Parent[node];
        for (var category = 1; category >= 0; category--)
        {
            for (var other = 1; other >= 0; other--)
            {
                neighbourhood.Offer(category, other, taking[node, category] + down + giving[parent, other]);
                neighbourhood.Offer(other, category, taking[parent, other] + up + giving[node, category]);
            }
        }

        for (var category = 1; category >= 0; category--)
        {
            taking[parent, category] = neighbourhood.Cheaper(taking[parent, category], taking[node, category] + down);
            giving[parent, category] = neighbourhood.Cheaper(giving[parent, category], giving[node, category] + up);
        }
    }

    private CostChange<TCost>? Marginal(int node, long from, long to)
    {
        if (to < ranges.Min[node] || to > ranges.Max[node])
            return null;
        var change = terms.Change(node, from, to);
        return Costs<TCost>.IsSaturated(change.Amount)
            ? throw Costs<TCost>.Overflow($"The cost of a change to '{tree.NameOf(node)}'")
            : change;
    }
}
