using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// A rooted tree whose subtrees can be cut off and hung elsewhere, in time linear in the paths between the two places.
/// Its nodes are threaded on a ring in preorder, so that each subtree is one run of the ring.
/// </summary>
internal sealed class SpanningTree
{
    public const int None = -1;

    private readonly int[] parents;
    private readonly int[] sizes;
    private readonly int[] next;
    private readonly int[] previous;

    // Where the run of each node's subtree ends.
    private readonly int[] lasts;

    /// <param name="parentOfEach">The parent of each node. The root is one more node, after all of those.</param>
    public SpanningTree(int[] parentOfEach)
    {
        Root = parentOfEach.Length;
        parents = [.. parentOfEach, None];
        sizes = new int[parents.Length];
        next = new int[parents.Length];
        previous = new int[parents.Length];
        lasts = new int[parents.Length];

        var preorder = ListInPreorder();
        for (var position = Root; position >= 0; position--)
        {
            var node = preorder[position];
            sizes[node]++;
            lasts[node] = preorder[position + sizes[node] - 1];
            Join(node, preorder[(position + 1) % preorder.Count]);
            if (node != Root)
                sizes[parents[node]] += sizes[node];
        }
    }

    public int Root { get; }

    public int ParentOf(int node) => parents[node];

    /// <summary>The nodes in a subtree. Of two nodes, the one with the smaller subtree is no ancestor.</summary>
    public int SizeOf(int node) => sizes[node];

    /// <summary>The next node in preorder. The root follows the last.</summary>
    public int Following(int node) => next[node];

    public int Preceding(int node) => previous[node];

    /// <summary>The next node in preorder after a node's own subtree.</summary>
    public int Beyond(int node) => next[lasts[node]];

    /// <summary>Cuts off a subtree, makes one of its nodes its top, and hangs it under a node outside it.</summary>
    /// <param name="oldTop">The top of the subtree.</param>
    /// <param name="newTop">The node that becomes its top.</param>
    /// <param name="newParent">Where it goes.</param>
    /// <param name="apex">The lowest common ancestor of the old and the new place.</param>
    public void Rehang(int oldTop, int newTop, int newParent, int apex)
    {
        var size = sizes[oldTop];
        for (var above = parents[oldTop]; above != apex; above = parents[above])
            sizes[above] -= size;
        for (var above = newParent; above != apex; above = parents[above])
            sizes[above] += size;

        var before = previous[oldTop];
        ReplaceLast(parents[oldTop], lasts[oldTop], before);
        Join(before, Beyond(oldTop));

        var last = TurnPathRound(oldTop, newTop);
        parents[newTop] = newParent;
        ReplaceLast(newParent, newParent, last);
        Join(last, next[newParent]);
        Join(newParent, newTop);
    }

    /// <summary>Makes each node between two tops the last child of the one that was below it.</summary>
    /// <returns>The new end of the subtree's run.</returns>
    private int TurnPathRound(int oldTop, int newTop)
    {
        var size = sizes[oldTop];
        var last = lasts[newTop];

        // The child's old run and its neighbours, each read before the ring is changed there.
        var child = newTop;
        var parent = parents[child];
        var childSize = sizes[child];
        var beforeChild = previous[child];
        var afterChild = next[last];
        while (child != oldTop)
        {
            var beforeParent = previous[parent];
            Join(last, parent);
            last = beforeChild;
            if (lasts[parent] != lasts[child])
            {
                Join(beforeChild, afterChild);
                last = lasts[parent];
                afterChild = next[last];
            }

            var grandparent = parents[parent];
            var parentSize = sizes[parent];
            parents[parent] = child;
            sizes[parent] = size - childSize;
            child = parent;
            parent = grandparent;
            childSize = parentSize;
            beforeChild = beforeParent;
        }

        sizes[newTop] = size;
        for (var node = oldTop; node != newTop; node = parents[node])
            lasts[node] = last;
        lasts[newTop] = last;
        return last;
    }

    private void ReplaceLast(int lowest, int oldLast, int newLast)
    {
        for (var node = lowest; node != None && lasts[node] == oldLast; node = parents[node])
            lasts[node] = newLast;
    }

    private void Join(int first, int second)
    {
        next[first] = second;
        previous[second] = first;
    }

    private List<int> ListInPreorder()
    {
        var childLists = new Buckets(parents.Length);
        for (var node = 0; node < Root; node++)
            childLists.Count(parents[node]);
        var children = new int[childLists.Arrange()];
        for (var node = 0; node < Root; node++)
            children[childLists.Claim(parents[node])] = node;

        var preorder = new List<int>(parents.Length);
        for (var pending = new Stack<int>([Root]); pending.TryPop(out var node);)
        {
            preorder.Add(node);
            foreach (var child in childLists.Of(node, children))
                pending.Push(child);
        }

        return preorder;
    }
}
