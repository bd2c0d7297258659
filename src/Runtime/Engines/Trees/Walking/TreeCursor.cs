using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// A cursor on a laminar tree. A move changes the marginals on two paths only, so it costs O(depth · log degree), where
/// a chain of groups counts as one level. It allocates nothing once each pair of categories has been asked for.
/// </summary>
internal sealed class TreeCursor<TCost> : Cursor<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly LaminarTree tree;
    private readonly TermEvaluator<TCost> terms;
    private readonly Domain domain;
    private readonly Chains chains;
    private readonly int[] above;
    private readonly int categoryCount;
    private readonly Marginals<TCost> marginals;
    private readonly ChainMarginals<TCost>[] chainMarginals;
    private readonly List<(int Chain, Crossing Crossing)> crossings = [];
    private readonly TransitionIndex<TCost>?[] indexesByCategories;
    private readonly List<TransitionIndex<TCost>> indexes = [];
    private readonly PriorityQueue<long, int> pendingShifts = new(initialCapacity: 16);
    private readonly RunningCost<TCost> cost;

    /// <summary>Takes the amount of every node. The size of its steps must be set next.</summary>
    public TreeCursor(long[] point, PreparedTree<TCost> model, Objective objective)
        : base(point, model.Tree, objective, model.Context)
    {
        tree = model.Tree;
        terms = model.Terms;
        domain = model.Domain;
        chains = Chains.Of(model);
        above = chains.Above;
        marginals = new Marginals<TCost>(point, terms, domain.Searched);
        cost = new RunningCost<TCost>(point, terms);
        chainMarginals =
            [.. chains.All.Select(groups => new ChainMarginals<TCost>(groups, point, model, marginals, cost))];
        categoryCount = objective.RankCount + 1;
        indexesByCategories = new TransitionIndex<TCost>?[checked(categoryCount * categoryCount)];
    }

    /// <summary>
    /// Whether a move onto an overflow limit is an overflow, as it is where every solution is an answer.
    /// </summary>
    public bool RefusesOverflow { get; init; }

    /// <summary>Moves by single units from now on.</summary>
    public void UseUnitSteps() => Reset(step: 1, cautious: false);

    /// <summary>Moves by this step from now on, and rates each transition at the most that it may cost.</summary>
    public void UseCautiousSteps(long step) => Reset(step, cautious: true);

    public PricedPath<TCost> Cheapest(int leavingCategory, int enteringCategory)
    {
        // Every index must follow every move, so one is made only when it is first asked for.
        ref var index = ref indexesByCategories[(leavingCategory * categoryCount) + enteringCategory];
        index ??= CreateIndex(leavingCategory, enteringCategory);
        return index.Cheapest();
    }

    public override bool TryFindCheapest(int leavingCategory, int enteringCategory, out Transition transition)
    {
        var path = Cheapest(leavingCategory, enteringCategory);
        transition = path.Transition;
        return path.IsOpen;
    }

    public override CostChange<TCost> Price(Transition transition)
    {
        CostChange<TCost> price = default;
        for (int leaving = NodeOf(transition.Leaving), entering = NodeOf(transition.Entering); leaving != entering;)
        {
            CostChange<TCost> marginal;
            if (leaving < entering)
            {
                marginal = marginals.Down(leaving);
                leaving = above[leaving];
            }
            else
            {
                marginal = marginals.Up(entering);
                entering = above[entering];
            }

            price = Add(price, marginal, transition);
        }

        if (chains.HaveCosts)
        {
            foreach (var (chain, crossing) in CrossingsOf(transition))
                price = Add(price, chainMarginals[chain].Price(crossing), transition);
        }

        return price;
    }

    public override long StraightUnits(Transition transition)
    {
        // On a curved cost the ends settle it.
        var leaving = NodeOf(transition.Leaving);
        var entering = NodeOf(transition.Entering);
        var units = StraightUnits(entering, +1, StraightUnits(leaving, -1, Amounts.Limit));
        while (units > 1 && leaving != entering)
        {
            var direction = leaving < entering ? -1 : +1;
            ref var lower = ref direction < 0 ? ref leaving : ref entering;
            if (lower >= tree.ElementCount)
                units = StraightUnits(lower, direction, units);
            lower = above[lower];
        }

        if (units > 1 && chainMarginals.Length > 0)
        {
            foreach (var (chain, crossing) in CrossingsOf(transition))
                units = chainMarginals[chain].StraightUnits(crossing, units);
        }

        return units;
    }

    public override void Move(Transition transition)
    {
        var leaving = NodeOf(transition.Leaving);
        var entering = NodeOf(transition.Entering);
        while (leaving != entering)
        {
            if (leaving < entering)
                leaving = Shift(leaving, -1);
            else
                entering = Shift(entering, +1);
        }

        // From where the ends meet no amount changes, but the cheapest paths may have.
        SettleChainBelow(leaving);
        for (; leaving < tree.Root; leaving = above[leaving])
            Reindex(leaving, 0);
        Context.CountStep();
    }

    public override CostChange<TCost>? Apply(ReadOnlySpan<Delta> deltas)
    {
        // Nodes leave the queue children first, so each group is priced once, for the net change within it.
        foreach (var (element, units) in deltas)
            pendingShifts.Enqueue(units, element);
        CostChange<TCost> price = default;
        while (pendingShifts.TryDequeue(out var units, out var node) && node != tree.Outside)
        {
            while (pendingShifts.TryPeek(out _, out var next) && next == node)
                units += pendingShifts.Dequeue();
            if (!domain.Searched.Holds(node, Point[node] + units) || SettleChainBelow(node) is not { } skipped)
                return null;
            price = Costs<TCost>.Add(price, skipped);
            if (units != 0)
            {
                var change = terms.Change(node, Point[node], Point[node] + units);
                price = Costs<TCost>.Add(price, change);
                cost.TrackMarginal(change.Amount);
                Point[node] += units;
                marginals.Read(node);
            }

            Reindex(node, units);
            pendingShifts.Enqueue(units, above[node]);
        }

        Context.CountStep();
        return Costs<TCost>.IsSaturated(price.Amount)
            ? throw Costs<TCost>.Overflow("The cost of a step along the front")
            : price;
    }

    public override TCost Probe() => cost.Evaluate();

    public override double SizeOfTerms() => cost.Size;

    public override TCost Evaluate()
    {
        if (domain.HasOverflowLimits)
        {
            tree.AddUp(Point);
            domain.RequireNoOverflow(Point);
        }

        return cost.Evaluate();
    }

    public override TCost CostAfter(TCost price) => cost.After(price);

    private void Reset(long step, bool cautious)
    {
        tree.AddUp(Point);
        marginals.Reset(step, cautious);
        Array.ForEach(chainMarginals, chain => chain.Reset());
        indexes.ForEach(index => index.Rebuild());
    }

    private TransitionIndex<TCost> CreateIndex(int leavingCategory, int enteringCategory)
    {
        // Moves leave the amounts within a chain to its index, and a new index starts from the amounts.
        if (chains.All.Count > 0)
            tree.AddUp(Point);
        Context.Checkpoint();
        var index = new TransitionIndex<TCost>(tree, chains, marginals, Objective, leavingCategory, enteringCategory);
        index.Rebuild();
        indexes.Add(index);
        return index;
    }

    private long StraightUnits(int node, int direction, long most)
    {
        if (node == tree.Outside)
            return most;
        var room = direction < 0 ? Point[node] - domain.Searched.Min[node] : domain.Searched.Max[node] - Point[node];
        return terms.StraightStretch(node, Point[node], direction, Math.Min(room, most));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CostChange<TCost> Add(CostChange<TCost> price, CostChange<TCost> marginal, Transition transition) =>
        Costs<TCost>.TryAdd(price.Amount, marginal.Amount, out var sum)
            ? new() { Amount = sum, Scale = Costs<TCost>.Larger(price.Scale, marginal.Scale) }
            : throw Overflow(transition);

    private OverflowException Overflow(Transition transition) =>
        Costs<TCost>.Overflow($"The cost of {tree.Describe(transition)}");

    private Span<(int Chain, Crossing Crossing)> CrossingsOf(Transition transition)
    {
        chains.FindCrossings(NodeOf(transition.Leaving), NodeOf(transition.Entering), crossings);
        return CollectionsMarshal.AsSpan(crossings);
    }

    /// <summary>
    /// At the top of a chain, moves the groups that were skipped. Returns their cost, or null if they break a bound.
    /// </summary>
    private CostChange<TCost>? SettleChainBelow(int node)
    {
        if (chains.PlaceOf(node) is not ( >= 0 and var chain, _))
            return default(CostChange<TCost>);
        var price = chainMarginals[chain].Settle();
        foreach (var group in chainMarginals[chain].Repriced)
        {
            foreach (var index in CollectionsMarshal.AsSpan(indexes))
                index.UpdateLevel(group, steps: 0);
        }

        return price;
    }

    private int NodeOf(int end) => end == Transition.Outside ? tree.Outside : end;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Shift(int node, int direction)
    {
        if (chainMarginals.Length > 0)
            SettleChainBelow(node);
        cost.TrackMarginal(marginals.Move(node, direction));
        Reindex(node, direction);
        return above[node];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reindex(int node, long steps)
    {
        if (RefusesOverflow)
            domain.RequireNoOverflow(node, Point[node]);
        if (node == tree.Root)
            return;
        if (steps != 0 && chains.PlaceOf(tree.Parent[node]) is ( >= 0 and var chain, var level))
            chainMarginals[chain].Note(level, steps);
        foreach (var index in CollectionsMarshal.AsSpan(indexes))
            index.Update(node, steps);
    }
}
