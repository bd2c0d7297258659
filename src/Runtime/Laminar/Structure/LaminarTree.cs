using MConvex.CompilerServices;
using MConvex.Solvers;

namespace MConvex.Laminar.Structure;

/// <summary>
/// The shape of a laminar model. Its nodes are the elements, then the groups, then the total; a parent always has a
/// higher number than its children, so a plain loop goes from the elements up and no pass needs recursion.
/// </summary>
internal sealed class LaminarTree : Layout
{
    private readonly NodeMap map;
    private readonly Place[] places;
    private readonly int[] childStarts;
    private readonly int[] children;

    public LaminarTree(Nesting nesting, Term[] terms)
        : base(nesting.ElementCount)
    {
        (map, places, Targets, Parent, Terms) = (nesting.Map, nesting.Places, nesting.Targets, nesting.Parent, terms);
        (childStarts, children) = (new int[GroupCount + 2], new int[Root]);
        for (var node = 0; node < Root; node++)
            childStarts[Parent[node] - ElementCount + 2]++;
        for (var group = 2; group < childStarts.Length; group++)
            childStarts[group] += childStarts[group - 1];
        for (var node = 0; node < Root; node++)
            children[childStarts[Parent[node] - ElementCount + 1]++] = node;
    }

    public Target[] Targets { get; }

    public Term[] Terms { get; }

    /// <summary>The parent of each node. That of the root is <see cref="Outside"/>.</summary>
    public int[] Parent { get; }

    public int NodeCount => Parent.Length;

    /// <summary>The groups, the total among them.</summary>
    public int GroupCount => NodeCount - ElementCount;

    public int Root => NodeCount - 1;

    /// <summary>The number that stands for <see cref="Transition.Outside"/> on a path through the tree.</summary>
    public int Outside => NodeCount;

    /// <summary>Made on first use. Two threads may both make it, to no harm.</summary>
    public LeafOrder Leaves => field ??= new LeafOrder(this);

    public ReadOnlySpan<int> ChildrenOf(int group) =>
        children.AsSpan(childStarts[group - ElementCount]..childStarts[group - ElementCount + 1]);

    public Target TargetOf(int node) => Targets[places[node].Target];

    public int ItemOf(int node) => places[node].Item;

    public void Prefetch(int node)
    {
        Cache.Prefetch(places, node);
        Cache.Prefetch(Parent, node);
    }

    public bool HasCost(int node) => TargetOf(node).Terms.Length > 0;

    public bool Holds(Target target) => target.Index < Targets.Length && Targets[target.Index] == target;

    public int NodeOf(Target target, int item) => map.NodeOf(target, item);

    public override string NameOf(int element) => TargetOf(element).NameOf(ItemOf(element));

    public int CommonAncestor(int first, int second)
    {
        while (first != second)
            (first, second) = first < second ? (Parent[first], second) : (first, Parent[second]);
        return first;
    }

    public long AmountOf(int node, Allocation amounts)
    {
        if (node < ElementCount)
            return amounts[node];
        var sum = 0L;
        foreach (var element in Leaves.Below(node))
            sum += amounts[element];
        return sum;
    }

    /// <summary>The amount of every node at a feasible solution.</summary>
    public long[] WithSums(ReadOnlySpan<long> amounts)
    {
        var sums = new long[NodeCount];
        amounts[..ElementCount].CopyTo(sums);
        AddUp(sums);
        return sums;
    }

    /// <summary>Sets each group's amount from the elements'. Partial sums may wrap, but whole ones fit.</summary>
    public void AddUp(long[] point)
    {
        point.AsSpan(ElementCount).Clear();
        for (var node = 0; node < Root; node++)
            point[Parent[node]] += point[node];
    }
}
