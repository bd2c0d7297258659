using System.Numerics;
using System.Runtime.InteropServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Minimizing;

/// <summary>
/// Gets to a minimum, or close to one, however deep the costs on groups lie. The least cost of a group is convex in its
/// amount: its children's pieces, merged by slope, plus its own cost. A pass up the tree builds those lists, and a pass
/// down shares out each amount, in O(log n) for each piece of a chain. Curves take O(log range) such rounds. Slopes are
/// doubles whatever the costs are, so the result is always feasible, but only a descent can confirm it.
/// </summary>
internal sealed class SlopeMerging<TCost>
    where TCost : struct, INumber<TCost>
{
    private const int MostRounds = 64;

    // A round costs about as much as one move of a descent for this many nodes.
    private const int NodesPerMove = 4;

    private readonly LaminarTree tree;
    private readonly Ranges ranges;
    private readonly SolveContext context;
    private readonly CostOutlines<TCost> outlines;
    private readonly List<Piece> drained = [];

    private readonly Group[] groups;
    private readonly List<Insertion> insertions = [];

    private SlopeMerging(PreparedTree<TCost> model, Ranges ranges)
    {
        tree = model.Tree;
        context = model.Context;
        this.ranges = ranges;
        outlines = new CostOutlines<TCost>(model.Terms, ranges);
        groups = new Group[tree.GroupCount];
        ChooseHeirs();
    }

    /// <summary>The amount of every node, or null if the bounds demand amounts too large to add up.</summary>
    public static long[]? TryApproach(PreparedTree<TCost> model)
    {
        if (WithinSafeSums(model.Tree, model.Domain.Searched) is not { } ranges)
            return null;
        var merging = new SlopeMerging<TCost>(model, ranges);
        var point = model.Tree.BalancedPoint(ranges);
        if (!merging.outlines.HaveCurves)
            return merging.Solve(point);

        for (var round = 0; round < MostRounds; round++)
        {
            var next = merging.Solve(point);
            var doubt = merging.outlines.Refine(point, next);
            if (doubt * NodesPerMove <= point.Length)
                return next;
            point = next;
        }

        return point;
    }

    private static Ranges? WithinSafeSums(LaminarTree tree, Ranges searched)
    {
        var most = Amounts.Limit / 16 / tree.NodeCount;
        if (!searched.Min.AsSpan().ContainsAnyExceptInRange(-most, most)
            && !searched.Max.AsSpan().ContainsAnyExceptInRange(-most, most))
            return searched;
        var ranges = searched.Copy();
        for (var element = 0; element < tree.ElementCount; element++)
            ranges.Narrow(element, -most, most);
        return tree.Tighten(ranges) is null ? ranges : null;
    }

    /// <summary>
    /// Each group takes over the list of its largest inner group, so a piece is inserted O(log n) times.
    /// </summary>
    private void ChooseHeirs()
    {
        var sizes = new int[tree.NodeCount + 1];
        for (var node = 0; node < tree.Root; node++)
        {
            sizes[node]++;
            sizes[tree.Parent[node]] += sizes[node];
            ref var heir = ref GroupAt(tree.Parent[node]).Heir;
            if (node >= tree.ElementCount && (heir is not { } largest || sizes[node] > sizes[largest]))
                heir = node;
        }
    }

    /// <summary>The minimum of the outlines round a solution.</summary>
    private long[] Solve(long[] around)
    {
        insertions.Clear();
        for (var group = tree.ElementCount; group < tree.NodeCount; group++)
            Merge(group, around);

        long[] point = [.. ranges.Min];
        foreach (var piece in Drain(tree.Root))
            point[tree.Root] += piece.Slope < 0 ? piece.Length : 0;
        for (var group = tree.Root; group >= tree.ElementCount; group--)
            ShareOut(group, point);
        return point;
    }

    private void Merge(int node, long[] around)
    {
        ref var group = ref GroupAt(node);
        group.FirstInsertion = insertions.Count;
        var list = group.Heir is { } heir ? TakeList(heir) : new SlopeList();
        foreach (var child in tree.ChildrenOf(node))
        {
            if (child == group.Heir)
                continue;
            foreach (var piece in child < tree.ElementCount ? outlines.Of(child, around[child]) : Drain(child))
                insertions.Add(new Insertion(child, list.Insert(piece), piece.Length));
            context.CountStep();
        }

        list.Clip(ranges.Min[node] - LeastOfChildren(node), ranges.Max[node] - ranges.Min[node]);
        list.Add(outlines.Of(node, around[node]));
        group.List = list;
    }

    /// <summary>
    /// A group takes the first units of its merged list. Undoing the insertions tells whose they are.
    /// </summary>
    private void ShareOut(int node, long[] point)
    {
        var first = GroupAt(node).FirstInsertion;
        var units = point[node] - LeastOfChildren(node);
        for (var index = insertions.Count - 1; index >= first; index--)
        {
            var (child, before, length) = insertions[index];
            var taken = Math.Clamp(units - before, 0, length);
            point[child] += taken;
            units -= taken;
        }

        CollectionsMarshal.SetCount(insertions, first);
        if (GroupAt(node).Heir is { } heir)
            point[heir] += units;
    }

    private long LeastOfChildren(int group)
    {
        var sum = 0L;
        foreach (var child in tree.ChildrenOf(group))
            sum += ranges.Min[child];
        return sum;
    }

    private ReadOnlySpan<Piece> Drain(int group)
    {
        drained.Clear();
        TakeList(group).CopyTo(drained);
        return CollectionsMarshal.AsSpan(drained);
    }

    private SlopeList TakeList(int group)
    {
        var list = GroupAt(group).List!;
        GroupAt(group).List = null;
        return list;
    }

    private ref Group GroupAt(int node) => ref groups[node - tree.ElementCount];

    private struct Group
    {
        /// <summary>Its least cost, until its parent takes it.</summary>
        public SlopeList? List;

        /// <summary>The child whose list it takes over, and where its insertions into that start.</summary>
        public int? Heir;
        public int FirstInsertion;
    }

    /// <summary>A piece of a child, which went into its parent's list after so many units.</summary>
    private readonly record struct Insertion(int Child, long Before, long Length);
}
