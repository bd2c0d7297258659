using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// The moves of <see cref="ParetoWalk{TCost}"/> on a tree, with far fewer cache misses. Along the front, counted
/// elements only lose units and free ones only gain them, so the elements of a group do so in the order of their
/// marginals whatever happens elsewhere. That order is sorted once, in passes over memory, and a step searches only
/// the groups.
/// </summary>
internal sealed partial class SortedWalk<TCost> : FrontWalk<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly TermEvaluator<TCost> terms;
    private readonly LaminarTree tree;
    private readonly SortedUnits<TCost> units;
    private readonly SortedGroup<TCost>[] groups;
    private readonly GroupPaths<TCost> paths;
    private readonly TopGroups<TCost>? topGroups;
    private readonly RunningCost<TCost> cost;

    /// <summary>Starts on the first point of the front. <see cref="SortingRule"/> gives the number of units.</summary>
    public SortedWalk(long[] point, PreparedTree<TCost> model, Objective counted, int unitCount)
        : base(point, counted)
    {
        terms = model.Terms;
        tree = model.Tree;
        groups = new SortedGroup<TCost>[tree.GroupCount];
        var ranges = model.Domain.Searched;
        units = new SortedUnits<TCost>(point, tree, terms, counted, unitCount);
        cost = new RunningCost<TCost>(point, terms);
        Cost = cost.Evaluate();

        var innerGroups = new int[groups.Length];
        for (var node = tree.ElementCount; node < tree.NodeCount; node++)
        {
            ref var group = ref GroupAt(node);
            group.Start(node, point, ranges, terms);
            group.Parent = tree.Parent[node];
            group.Taken = units.AddRun(node, Objective.Counted, ranges.Min);
            group.Given = units.AddRun(node, Objective.Free, ranges.Max);
            group.Take = Next(ref group.Taken, isTaken: true);
            group.Give = Next(ref group.Given, isTaken: false);
            group.HasGroups = innerGroups[node - tree.ElementCount] > 0;
            group.Entrant = node == tree.Root ? 0 : innerGroups[group.Parent - tree.ElementCount]++;
        }

        // Very many groups just below the total leave its tournaments, which then stay empty.
        if (innerGroups[^1] >= TopGroups<TCost>.LeastCount)
        {
            topGroups = new TopGroups<TCost>(groups.Length, terms.Context);
            innerGroups[^1] = 0;
        }

        paths = new GroupPaths<TCost>(tree, innerGroups, innerGroups);
        for (var node = tree.ElementCount; node < tree.Root; node++)
            PassUp(node);
    }

    public override bool MoveNext()
    {
        var (take, give) = Within(tree.Root);
        var pair = paths.Pairs.Winner(0);
        var likely = (Leaving: tree.Root, Entering: tree.Root);
        if (topGroups is { } top)
        {
            var taker = top.Taking.Winner();
            var giver = top.Giving.Winner();
            likely = (tree.ElementCount + taker.Entrant, tree.ElementCount + giver.Entrant);
            take = PricedPath<TCost>.Cheaper(take, taker.Path);
            give = PricedPath<TCost>.Cheaper(give, giver.Path);
            pair = PricedPath<TCost>.Cheaper(pair, top.Pairs.Winner().Path);
            Anticipate(top, top.Taking, ref takers, isTaken: true);
            Anticipate(top, top.Giving, ref givers, isTaken: false);
        }

        // The unit moves within some group, between two children of the total, or out of the total.
        var best = PricedPath<TCost>.Cheaper(
            PricedPath<TCost>.Cheaper(pair, take + give), take + groups[^1].Marginals.Down);
        if (!best.IsOpen)
        {
            units.Release();
            return false;
        }

        var transition = best.Transition;
        var price = Move(transition, likely);
        transition.ApplyTo(Point, 1);
        terms.Context.CountStep();
        Arrive(cost.After(price), price);
        Record(transition.Leaving, Objective.Counted, -1);
        Record(transition.Entering, Objective.Free, +1);
        return true;
    }

    /// <summary>
    /// Looking up an element's group is a cache miss, so the groups that are likely to hold the ends go first.
    /// </summary>
    private TCost Move(Transition transition, (int Leaving, int Entering) likely)
    {
        var leaving = GroupAt(likely.Leaving).Take.Transition.Leaving == transition.Leaving
            ? likely.Leaving
            : tree.Parent[transition.Leaving];
        var entering = transition.Entering == Transition.Outside ? tree.Outside
            : GroupAt(likely.Entering).Give.Transition.Entering == transition.Entering ? likely.Entering
            : tree.Parent[transition.Entering];
        ref var from = ref GroupAt(leaving);
        var price = Add(TCost.Zero, from.Take.Cost, transition);
        from.Take = Next(ref from.Taken, isTaken: true);
        if (entering != tree.Outside)
        {
            ref var to = ref GroupAt(entering);
            price = Add(price, to.Give.Cost, transition);
            to.Give = Next(ref to.Given, isTaken: false);
        }

        // Both ends climb until they meet. A parent has the higher number, so the lower end is never the meeting point.
        while (leaving != entering)
        {
            var node = Math.Min(leaving, entering);
            var direction = leaving < entering ? -1 : +1;
            ref var group = ref GroupAt(node);
            price = Add(price, group.Move(node, direction, terms), transition);
            if (node != tree.Root)
                PassUp(node);
            if (direction < 0)
                leaving = group.Parent;
            else
                entering = group.Parent;
        }

        // From there up no amount changes, but the cheapest paths may have.
        for (; leaving < tree.Root; leaving = GroupAt(leaving).Parent)
            PassUp(leaving);
        return price;
    }

    private void PassUp(int node)
    {
        var (take, give) = Within(node);
        ref var group = ref GroupAt(node);
        var entrant = new Entrant(group.Entrant, group.Entrant);
        if (topGroups is not null && group.Parent == tree.Root)
            topGroups.Offer(node - tree.ElementCount, take, give, group.Marginals);
        else
            paths.Offer(node, entrant, take, give, take + give, group.Marginals, isUpdate: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (PricedPath<TCost> Take, PricedPath<TCost> Give) Within(int node)
    {
        ref var group = ref GroupAt(node);
        var index = node - tree.ElementCount;
        return group.HasGroups
            ? (PricedPath<TCost>.Cheaper(group.Take, paths.Taking.Winner(index)),
                PricedPath<TCost>.Cheaper(group.Give, paths.Giving.Winner(index)))
            : (group.Take, group.Give);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PricedPath<TCost> Next(ref (int Next, int End) run, bool isTaken)
    {
        if (run.Next == run.End)
            return PricedPath<TCost>.Blocked;
        var (element, marginal) = units[run.Next++];
        return (isTaken ? PricedPath<TCost>.From(element) : PricedPath<TCost>.To(element)) with { Cost = marginal };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TCost Add(TCost price, TCost marginal, Transition transition)
    {
        cost.TrackMarginal(marginal);
        return Costs<TCost>.TryAdd(price, marginal, out var sum) ? sum : throw Overflow(transition);
    }

    private OverflowException Overflow(Transition transition) =>
        Costs<TCost>.Overflow($"The cost of {tree.Describe(transition)}");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref SortedGroup<TCost> GroupAt(int node) => ref groups[node - tree.ElementCount];
}
