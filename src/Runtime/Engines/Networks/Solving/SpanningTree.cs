namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// A rooted tree whose subtrees can be cut off and hung elsewhere. It starts as a star: one extra node, the root, with
/// every other node as its child.
/// </summary>
internal sealed class SpanningTree
{
    public const int None = -1;

    private readonly Node[] nodes;

    public SpanningTree(int nodeCount)
    {
        Root = nodeCount;
        nodes = new Node[nodeCount + 1];
        Array.Fill(nodes, new Node { Parent = None, FirstChild = None, Next = None, Previous = None, Size = 1 });
        nodes[Root].Size = nodes.Length;
        for (var node = 0; node < nodeCount; node++)
            Attach(node, Root);
    }

    public int Root { get; }

    public int ParentOf(int node) => nodes[node].Parent;

    /// <summary>The nodes in a subtree. Of two nodes, the one with the smaller subtree is no ancestor.</summary>
    public int SizeOf(int node) => nodes[node].Size;

    /// <summary>The node after this one in a preorder of the subtree of <paramref name="top"/>, or <see cref="None"/>.</summary>
    public int Following(int node, int top) => nodes[node].FirstChild is not None and var child ? child : Beyond(node, top);

    /// <summary>The same, passing over the node's own subtree.</summary>
    public int Beyond(int node, int top)
    {
        for (; node != top; node = nodes[node].Parent)
        {
            if (nodes[node].Next is not None and var sibling)
                return sibling;
        }

        return None;
    }

    /// <summary>Cuts off a subtree, makes one of its nodes its top, and hangs it under a node outside it.</summary>
    /// <param name="oldTop">The top of the subtree.</param>
    /// <param name="newTop">The node that becomes its top.</param>
    /// <param name="newParent">Where it goes.</param>
    /// <param name="apex">The lowest common ancestor of the old and the new place.</param>
    public void Rehang(int oldTop, int newTop, int newParent, int apex)
    {
        var size = nodes[oldTop].Size;
        for (var above = nodes[oldTop].Parent; above != apex; above = nodes[above].Parent)
            nodes[above].Size -= size;
        for (var above = newParent; above != apex; above = nodes[above].Parent)
            nodes[above].Size += size;

        // Turn the path between the two tops round. Each node on it gets all that was not below the one before.
        var parent = newParent;
        var sizeBefore = 0;
        for (var node = newTop; parent != oldTop;)
        {
            var oldParent = nodes[node].Parent;
            var oldSize = nodes[node].Size;
            Detach(node);
            Attach(node, parent);
            nodes[node].Size = size - sizeBefore;
            sizeBefore = oldSize;
            parent = node;
            node = oldParent;
        }
    }

    private void Detach(int node)
    {
        ref var own = ref nodes[node];
        if (own.Previous == None)
            nodes[own.Parent].FirstChild = own.Next;
        else
            nodes[own.Previous].Next = own.Next;
        if (own.Next != None)
            nodes[own.Next].Previous = own.Previous;
    }

    private void Attach(int node, int parent)
    {
        ref var own = ref nodes[node];
        own.Parent = parent;
        own.Previous = None;
        own.Next = nodes[parent].FirstChild;
        if (own.Next != None)
            nodes[own.Next].Previous = node;
        nodes[parent].FirstChild = node;
    }

    private struct Node
    {
        public int Parent;
        public int FirstChild;
        public int Next;
        public int Previous;
        public int Size;
    }
}
