namespace MConvex.Runtime.Engines.Networks.Walking;

/// <summary>The queue of Dijkstra's method. A node may be in it several times.</summary>
internal sealed class NearestFirst
{
    // Most arcs of a path have no reduced price, and the nodes behind those need no place in the heap.
    private readonly Queue<int> asNear = new();
    private readonly PriorityQueue<int, Int128> further = new();

    /// <summary>The distance of the node that was last taken. None may be added with less.</summary>
    public Int128 Radius { get; private set; }

    public int Count => asNear.Count + further.Count;

    public void Restart()
    {
        Clear();
        Radius = 0;
    }

    public void Clear()
    {
        asNear.Clear();
        further.Clear();
    }

    public void Add(int node, Int128 distance)
    {
        if (distance == Radius)
            asNear.Enqueue(node);
        else
            further.Enqueue(node, distance);
    }

    public bool TryTake(out int node)
    {
        if (asNear.TryDequeue(out node))
            return true;
        if (!further.TryDequeue(out node, out var distance))
            return false;
        Radius = distance;
        return true;
    }
}
