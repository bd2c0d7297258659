using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Intersecting;

/// <summary>
/// Names the declared bounds that limit the sum of some elements of zeros and ones. The elements are split into those
/// that are wanted high and those that are wanted low. A group's upper bound caps the high ones at what the low ones
/// leave, and its lower bound leaves to the low ones what the high ones cannot supply.
/// </summary>
internal sealed class TreeLimits
{
    private readonly LaminarTree tree;
    private readonly Ranges declared;
    private readonly bool isLower;

    // By node, before its own bounds: the most that the high elements below it hold, and the least that the low ones
    // do.
    private readonly (Int128 High, Int128 Low)[] sums;

    /// <param name="tree">The model.</param>
    /// <param name="isInSet">For each element, whether it is in the sum.</param>
    /// <param name="isLower">Whether the least of the sum is to be explained, or else its most.</param>
    public TreeLimits(LaminarTree tree, bool[] isInSet, bool isLower)
    {
        this.tree = tree;
        this.isLower = isLower;
        declared = tree.DeclaredRanges();
        sums = new (Int128, Int128)[tree.NodeCount + 1];
        for (var node = 0; node < tree.NodeCount; node++)
        {
            if (node < tree.ElementCount && isInSet[node] != isLower)
                sums[node].High = 1;
            var (high, low) = sums[node];
            sums[tree.Parent[node]].High += Int128.Min(high, declared.Upper(node) - low);
            sums[tree.Parent[node]].Low += Int128.Max(low, declared.Lower(node) - high);
        }
    }

    /// <summary>Returns null if the bounds alone do not give this limit, as when an infinite cost takes part.</summary>
    public List<ConflictingBound>? Explain(long limit)
    {
        if (limit != (isLower ? sums[tree.Outside].Low : sums[tree.Outside].High))
            return null;

        var limits = new List<ConflictingBound>();
        var pending = new Queue<(int Node, bool IsLow)>([(tree.Root, isLower)]);
        while (pending.TryDequeue(out var visit))
        {
            var (node, isLow) = visit;
            var total = sums[node].High + sums[node].Low;
            var binds = isLow ? declared.Lower(node) > total : declared.Upper(node) < total;
            if (binds)
                limits.Add(tree.BoundOf(declared, node, isLow));
            foreach (var child in node < tree.ElementCount ? [] : tree.ChildrenOf(node))
                pending.Enqueue((child, isLow != binds));
        }

        return limits;
    }
}
