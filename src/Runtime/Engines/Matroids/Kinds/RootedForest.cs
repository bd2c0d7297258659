namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// A forest numbered in preorder. Each subtree is then a range, and a question about a path takes O(1).
/// </summary>
internal sealed class RootedForest
{
    private const int None = -1;

    private readonly (int From, int To)[] edges;
    private readonly List<int> preorder;

    // By vertex.
    private readonly int[] roots;
    private readonly int[] numbers;
    private readonly int[] subtreeSizes;
    private readonly int[] parentEdges;

    public RootedForest((int From, int To)[] edges, int[] forest, int vertexCount)
    {
        this.edges = edges;
        preorder = new List<int>(vertexCount);
        roots = [.. Enumerable.Repeat(None, vertexCount)];
        numbers = new int[vertexCount];
        subtreeSizes = new int[vertexCount];
        parentEdges = new int[vertexCount];

        var placesAt = new ElementLists(
            vertexCount, forest.Length, place => [edges[forest[place]].From, edges[forest[place]].To]);
        var pending = new Stack<(int Vertex, int Edge)>();
        for (var root = 0; root < vertexCount; root++)
        {
            pending.Push((root, None));
            while (pending.TryPop(out var visit))
            {
                if (roots[visit.Vertex] != None)
                    continue;
                roots[visit.Vertex] = root;
                numbers[visit.Vertex] = preorder.Count;
                parentEdges[visit.Vertex] = visit.Edge;
                preorder.Add(visit.Vertex);
                foreach (var place in placesAt[visit.Vertex])
                    pending.Push((Across(forest[place], visit.Vertex), forest[place]));
            }
        }

        // In reverse preorder, each subtree is complete before it is added to its parent.
        foreach (var vertex in Enumerable.Reverse(preorder))
        {
            subtreeSizes[vertex]++;
            if (parentEdges[vertex] != None)
                subtreeSizes[Across(parentEdges[vertex], vertex)] += subtreeSizes[vertex];
        }
    }

    public bool Connects(int one, int other) => roots[one] == roots[other];

    /// <inheritdoc cref="ExchangeTest"/>
    public bool CanExchange(int leaving, int entering) => !Connects(edges[entering].From, edges[entering].To)
        || (leaving != Transition.Outside && LeavesSubtree(entering, ChildOf(leaving)));

    /// <summary>Lists the edges of the forest between the ends of another edge, which must be connected.</summary>
    public void ListPath(int edge, List<int> path)
    {
        Climb(edges[edge].From, edges[edge].To);
        Climb(edges[edge].To, edges[edge].From);

        void Climb(int vertex, int other)
        {
            for (; !IsBelow(other, vertex); vertex = Across(parentEdges[vertex], vertex))
                path.Add(parentEdges[vertex]);
        }
    }

    /// <summary>
    /// Lists the other edges that join the two sides of an edge of the forest, and maybe some that fit anyway.
    /// </summary>
    public void ListCut(int edge, (int Edge, int Neighbour)[][] edgesAt, List<int> cut)
    {
        var child = ChildOf(edge);
        var root = roots[child];
        if (2 * subtreeSizes[child] <= subtreeSizes[root])
        {
            Scan(numbers[child], EndOfSubtree(child));
            return;
        }

        // The rest of the tree is the smaller side.
        Scan(numbers[root], numbers[child]);
        Scan(EndOfSubtree(child), EndOfSubtree(root));

        void Scan(int start, int stop)
        {
            var first = numbers[child];
            var size = subtreeSizes[child];
            var isInside = start == first;
            for (var number = start; number < stop; number++)
            {
                foreach (var (other, neighbour) in edgesAt[preorder[number]])
                {
                    var endsInside = (uint)(numbers[neighbour] - first) < (uint)size;
                    if (endsInside != isInside && other != edge)
                        cut.Add(other);
                }
            }
        }
    }

    private int Across(int edge, int vertex) => edges[edge].From == vertex ? edges[edge].To : edges[edge].From;

    private int ChildOf(int edge) => parentEdges[edges[edge].From] == edge ? edges[edge].From : edges[edge].To;

    private int EndOfSubtree(int vertex) => numbers[vertex] + subtreeSizes[vertex];

    private bool LeavesSubtree(int edge, int top) => IsBelow(edges[edge].From, top) != IsBelow(edges[edge].To, top);

    private bool IsBelow(int vertex, int ancestor) =>
        (uint)(numbers[vertex] - numbers[ancestor]) < subtreeSizes[ancestor];
}
