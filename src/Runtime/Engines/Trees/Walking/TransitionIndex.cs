using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Core;
using MConvex.Engines.Trees.Structure;
using MConvex.Model;

namespace MConvex.Engines.Trees.Walking;

/// <summary>
/// Knows the cheapest transition from one category to another. A transition costs the marginals on its path, so each group
/// keeps its cheapest way to take a unit and its cheapest way to give one. If both pass through one child, their sum
/// overstates a transition that the child knows better, so the least sum over all groups is still the right one.
/// </summary>
internal sealed class TransitionIndex<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly LaminarTree tree;
    private readonly Chains chains;
    private readonly Marginals<TCost> marginals;
    private readonly PathsToCategory<TCost> taking;
    private readonly PathsToCategory<TCost> giving;
    private readonly Tournaments<TCost> pairs;
    private readonly (ChainIndex<TCost> Falling, ChainIndex<TCost> Rising)[] chainIndexes;
    private readonly bool takesFromOutside;
    private readonly bool givesToOutside;

    public TransitionIndex(
        LaminarTree tree,
        Chains chains,
        Marginals<TCost> marginals,
        Objective objective,
        int leavingCategory,
        int enteringCategory)
    {
        this.tree = tree;
        this.chains = chains;
        this.marginals = marginals;
        taking = new(tree, chains, objective, leavingCategory);
        giving = new(tree, chains, objective, enteringCategory);
        takesFromOutside = leavingCategory == objective.Free;
        givesToOutside = enteringCategory == objective.Free;
        pairs = new Tournaments<TCost>([tree.GroupCount - 1]);
        chainIndexes =
        [
            .. chains.All.Select(groups =>
                (new ChainIndex<TCost>(groups.Length), new ChainIndex<TCost>(groups.Length))),
        ];
    }

    public PricedPath<TCost> Cheapest()
    {
        var (take, give, pair) = Within(tree.Root);
        var (down, up) = marginals.Keys(tree.Root);
        var best = PricedPath<TCost>.Cheaper(pair, pairs.Winner(0));
        if (givesToOutside && down < Costs<TCost>.Blocked)
            best = PricedPath<TCost>.Cheaper(best, take + down);
        if (takesFromOutside && up < Costs<TCost>.Blocked)
            best = PricedPath<TCost>.Cheaper(best, give + up);
        return best;
    }

    /// <summary>Starts again from the marginals, in linear time.</summary>
    public void Rebuild()
    {
        for (var node = 0; node < tree.NodeCount; node++)
        {
            if (node >= tree.ElementCount)
                Gather(node);
            if (node != tree.Root && !chains.IsSkipped(node))
                Offer(node, isUpdate: false);
        }

        pairs.PlayAll(0);
    }

    /// <summary>Takes in a node that has moved by some steps, or whose children have. Its parent must follow.</summary>
    public void Update(int node, long steps)
    {
        Offer(node, isUpdate: true);
        var parent = tree.Parent[node];
        if (chainIndexes.Length > 0 && chains.PlaceOf(parent) is ( >= 0 and var chain, var level))
        {
            var take = taking.Cheapest(parent);
            var give = giving.Cheapest(parent);
            chainIndexes[chain].Falling.Update(level, take, give, steps);
            chainIndexes[chain].Rising.Update(level, give, take, -steps);
        }
    }

    /// <summary>Whether the groups that paths skip on their way to this node are within their bounds.</summary>
    public bool IsFeasibleBelow(int node) => node < tree.ElementCount
        || chains.PlaceOf(node) is not ( >= 0 and var chain, _)
        || (chainIndexes[chain].Falling.IsFeasible && chainIndexes[chain].Rising.IsFeasible);

    private void Gather(int group)
    {
        taking.PlayAll(group);
        giving.PlayAll(group);
        if (chains.PlaceOf(group) is not ( >= 0 and var chain, var level))
            return;
        var ((falling, rising), isTop) = (chainIndexes[chain], !chains.IsSkipped(group));
        falling.Enter(
            level, taking.Cheapest(group), giving.Cheapest(group), isTop ? long.MaxValue : marginals.StepsDown(group));
        rising.Enter(
            level, giving.Cheapest(group), taking.Cheapest(group), isTop ? long.MaxValue : marginals.StepsUp(group));
        if (isTop)
        {
            falling.JoinAll();
            rising.JoinAll();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int node, bool isUpdate)
    {
        var take = PricedPath<TCost>.From(node);
        var give = PricedPath<TCost>.To(node);
        if (node >= tree.ElementCount)
        {
            (take, give, var pair) = Within(node);
            if (isUpdate)
                pairs.Update(0, node - tree.ElementCount, pair);
            else
                pairs.Enter(0, node - tree.ElementCount, pair);
        }

        var (down, up) = marginals.Keys(node);
        if (taking.Holds(node))
            taking.Set(tree.Parent[node], node, take + down, isUpdate);
        if (giving.Holds(node))
            giving.Set(tree.Parent[node], node, give + up, isUpdate);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (PricedPath<TCost> Take, PricedPath<TCost> Give, PricedPath<TCost> Pair) Within(int group)
    {
        if (chainIndexes.Length > 0 && chains.PlaceOf(group) is ( >= 0 and var chain, _))
        {
            var (falling, rising) = chainIndexes[chain];
            return (falling.Inner, rising.Inner, PricedPath<TCost>.Cheaper(falling.Pair, rising.Pair));
        }

        var take = taking.Cheapest(group);
        var give = giving.Cheapest(group);
        return (take, give, take + give);
    }
}
