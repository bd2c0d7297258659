using MConvex.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Structure;

/// <summary>
/// The shape of a laminar model. Its nodes are the elements, then the groups, then the total; a parent always has a
/// higher number than its children, so a plain loop goes from the elements up and no pass needs recursion.
/// </summary>
internal sealed class LaminarTree : DeclaredModel
{
    private readonly NodeMap map;
    private readonly Buckets childLists;
    private readonly int[] children;

    /// <exception cref="InvalidModelException">Groups cross, or hold an element twice.</exception>
    public static LaminarTree Nest(Declarations declarations, CancellationToken cancellationToken) =>
        new(declarations, new Nesting(declarations.Targets, cancellationToken));

    private LaminarTree(Declarations declarations, Nesting nesting)
        : base(declarations, nesting.Places)
    {
        map = nesting.Map;
        Parent = nesting.Parent;
        Counted = declarations.Marks.Count(this);
        Ranked = declarations.Marks.Rank(this);

        childLists = new Buckets(GroupCount);
        for (var node = 0; node < Root; node++)
            childLists.Count(Parent[node] - ElementCount);
        children = new int[childLists.Arrange()];
        for (var node = 0; node < Root; node++)
            children[childLists.Claim(Parent[node] - ElementCount)] = node;
    }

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

    public ReadOnlySpan<int> ChildrenOf(int group) => childLists.Of(group - ElementCount, children);

    public int CommonAncestor(int first, int second)
    {
        while (first != second)
        {
            if (first < second)
                first = Parent[first];
            else
                second = Parent[second];
        }

        return first;
    }

    public override int PartOf(Target target, int item) => map.NodeOf(target, item);

    public override void AddUp(long[] point)
    {
        point.AsSpan(ElementCount).Clear();
        for (var node = 0; node < Root; node++)
            point[Parent[node]] += point[node];
    }

    public override int? Tighten(Ranges ranges) => TreeRanges.Tighten(this, ranges);

    public override InfeasibleException ExplainConflict(Ranges stated, SolveContext context, string remark = "") =>
        Feasibility.Explain(this, stated, remark);

    public override bool CanConstrain(int part, int emptied) => CommonAncestor(part, emptied) == emptied;

    protected override SumLayout LayOutSums() => Leaves.ToLayout();
}
