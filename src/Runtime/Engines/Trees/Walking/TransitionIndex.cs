using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// Knows the cheapest transition from one category to another. A transition costs the marginals on its path, so each
/// group keeps its cheapest path to take a unit and its cheapest path to give one. If both pass through one child,
/// their sum overstates a transition that the child knows better, so the least sum over all groups is still the right
/// one.
/// </summary>
internal sealed class TransitionIndex<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly LaminarTree tree;
    private readonly Chains chains;
    private readonly Marginals<TCost> marginals;
    private readonly GroupPaths<TCost> paths;
    private readonly Entrant[] entrants;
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
        entrants = new Entrant[tree.NodeCount];
        var takers = NumberEntrants(objective, leavingCategory, isTaking: true);
        var givers = NumberEntrants(objective, enteringCategory, isTaking: false);
        paths = new GroupPaths<TCost>(tree, takers, givers);
        takesFromOutside = leavingCategory == objective.CategoryOf(Transition.Outside);
        givesToOutside = enteringCategory == objective.CategoryOf(Transition.Outside);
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
        var best = PricedPath<TCost>.Cheaper(pair, paths.Pairs.Winner(0));

        // A half that goes on through the root changes the total: its other end is the outside.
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
                PassUp(node, isUpdate: false);
        }

        paths.Pairs.PlayAll(0);
    }

    /// <summary>Takes in a node that has moved by some steps, or whose children have. Its parent must follow.</summary>
    public void Update(int node, long steps)
    {
        PassUp(node, isUpdate: true);
        if (chainIndexes.Length > 0)
            UpdateLevel(tree.Parent[node], steps);
    }

    /// <summary>Takes in a group of a chain whose marginals have changed, or one of whose children has moved.</summary>
    public void UpdateLevel(int group, long steps)
    {
        if (chains.PlaceOf(group) is not ( >= 0 and var chain, var level))
            return;

        // A step up gives the groups around the child more slack to fall, and less to rise.
        var (take, give) = paths.Below(group);
        var (down, up) = ChainMarginalsOf(group);
        chainIndexes[chain].Falling.Update(level, take, give, down, steps);
        chainIndexes[chain].Rising.Update(level, give, take, up, -steps);
    }

    /// <summary>Numbers the children of each group that lead to the category, and tells how many each has.</summary>
    private int[] NumberEntrants(Objective objective, int category, bool isTaking)
    {
        var firstGroup = tree.ElementCount;
        var counts = new int[tree.GroupCount];
        var reaches = new bool[tree.GroupCount];
        for (var node = 0; node < tree.Root; node++)
        {
            var parent = tree.Parent[node] - firstGroup;
            var leadsThere = node < firstGroup ? objective.CategoryOf(node) == category : reaches[node - firstGroup];
            reaches[parent] |= leadsThere;

            // The index of a chain carries the paths through its inner groups.
            var number = leadsThere && !chains.IsSkipped(node) ? counts[parent]++ : Entrant.Absent;
            if (isTaking)
                entrants[node].Taking = number;
            else
                entrants[node].Giving = number;
        }

        return counts;
    }

    private void Gather(int group)
    {
        paths.Taking.PlayAll(group - tree.ElementCount);
        paths.Giving.PlayAll(group - tree.ElementCount);
        if (chains.PlaceOf(group) is not ( >= 0 and var chain, var level))
            return;
        var (falling, rising) = chainIndexes[chain];
        var (take, give) = paths.Below(group);

        // Paths stop at the top of a chain, so its marginals already hold its bounds.
        var isTop = !chains.IsSkipped(group);
        var (down, up) = ChainMarginalsOf(group);
        falling.Enter(level, take, give, down, isTop ? long.MaxValue : marginals.StepsDown(group));
        rising.Enter(level, give, take, up, isTop ? long.MaxValue : marginals.StepsUp(group));
        if (isTop)
        {
            falling.JoinAll();
            rising.JoinAll();
        }
    }

    private (TCost Down, TCost Up) ChainMarginalsOf(int group) =>
        chains.IsSkipped(group) ? marginals.Keys(group) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PassUp(int node, bool isUpdate)
    {
        var (take, give, pair) = node < tree.ElementCount
            ? (PricedPath<TCost>.From(node), PricedPath<TCost>.To(node), default)
            : Within(node);
        paths.Offer(node, entrants[node], take, give, pair, marginals.Keys(node), isUpdate);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (PricedPath<TCost> Take, PricedPath<TCost> Give, PricedPath<TCost> Pair) Within(int group)
    {
        if (chainIndexes.Length > 0 && chains.PlaceOf(group) is ( >= 0 and var chain, _))
        {
            var (falling, rising) = chainIndexes[chain];
            falling.JoinUpdated();
            rising.JoinUpdated();
            return (falling.Inner, rising.Inner, PricedPath<TCost>.Cheaper(falling.Pair, rising.Pair));
        }

        var (take, give) = paths.Below(group);
        return (take, give, take + give);
    }
}
