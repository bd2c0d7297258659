namespace MConvex.Runtime.Engines.Matroids;

/// <summary>The graphic matroid: the sets of edges that hold no cycle. A loop is a cycle on its own.</summary>
internal sealed class Forests((int From, int To)[] edges, int vertexCount) : Independence(edges.Length)
{
    /// <summary>Made on first use. Two threads may both make it, to no harm.</summary>
    private (int Edge, int Neighbour)[][] EdgesAt => field ??= ListEdgesAtVertices();

    public override GrowingSet CreateSet() => new Components(edges, vertexCount);

    /// <summary>The first vertex that the edges do not connect to vertex 0, if there is one.</summary>
    public int? FirstCutOff(int[] forest)
    {
        if (forest.Length >= vertexCount - 1)
            return null;
        var rooted = new RootedForest(edges, forest, vertexCount);
        return Enumerable.Range(0, vertexCount).First(vertex => !rooted.Connects(0, vertex));
    }

    public override ExchangeTest ExchangesAt(int[] set) => new RootedForest(edges, set, vertexCount).CanExchange;

    public override Circuits CircuitsAt(int[] set, long[] amounts) =>
        new CutsAndPaths(new RootedForest(edges, set, vertexCount), this, set, amounts);

    /// <summary>Each edge comes with its other end, which spares the search of a cut a cache miss.</summary>
    private (int Edge, int Neighbour)[][] ListEdgesAtVertices()
    {
        var lists = new ElementLists(vertexCount, edges.Length, edge => [edges[edge].From, edges[edge].To]);
        return
        [
            .. Enumerable.Range(0, vertexCount).Select(vertex => Array.ConvertAll(
                lists[vertex].ToArray(),
                edge => (edge, edges[edge].From == vertex ? edges[edge].To : edges[edge].From))),
        ];
    }

    private sealed class CutsAndPaths(RootedForest forest, Forests rule, int[] set, long[] amounts)
        : Circuits(forest.CanExchange, set, amounts)
    {
        public override void ListReplacements(int member, List<int> found) =>
            forest.ListCut(member, rule.EdgesAt, found);

        public override void ListReplaceable(int element, List<int> found) => forest.ListPath(element, found);
    }

    /// <summary>Union-find by size. It compresses no path, so that a union can be undone.</summary>
    private sealed class Components((int From, int To)[] edges, int vertexCount) : GrowingSet
    {
        // A root holds minus the size of its component.
        private readonly int[] parents = [.. Enumerable.Repeat(-1, vertexCount)];
        private readonly Stack<(int Root, int MinusSize)> absorbed = new();

        public override bool TryAdd(int element)
        {
            var smaller = RootOf(edges[element].From);
            var larger = RootOf(edges[element].To);
            if (smaller == larger)
                return false;
            if (parents[smaller] < parents[larger])
                (smaller, larger) = (larger, smaller);
            absorbed.Push((smaller, parents[smaller]));
            parents[larger] += parents[smaller];
            parents[smaller] = larger;
            return true;
        }

        public override void RemoveLast(int element)
        {
            var (root, minusSize) = absorbed.Pop();
            parents[parents[root]] -= minusSize;
            parents[root] = minusSize;
        }

        private int RootOf(int vertex)
        {
            while (parents[vertex] >= 0)
                vertex = parents[vertex];
            return vertex;
        }
    }
}
