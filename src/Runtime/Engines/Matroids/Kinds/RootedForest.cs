namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// A forest numbered in preorder. Each subtree is then a range, and a question about a path takes O(1).
/// </summary>
internal sealed class RootedForest
{
    private const int Unvisited = -1;

    private readonly int[] roots;
    private readonly int[] numbers;
    private readonly int[] subtreeSizes;

    public RootedForest((int From, int To)[] edges, int[] forest, int vertexCount)
    {
        var neighbours = forest.SelectMany(edge => new[] { edges[edge], (From: edges[edge].To, To: edges[edge].From) })
            .ToLookup(arc => arc.From, arc => arc.To);
        roots = [.. Enumerable.Repeat(Unvisited, vertexCount)];
        numbers = new int[vertexCount];
        subtreeSizes = new int[vertexCount];

        var preorder = new List<(int Vertex, int Parent)>(vertexCount);
        var pending = new Stack<(int Vertex, int Parent)>();
        for (var root = 0; root < vertexCount; root++)
        {
            pending.Push((root, root));
            while (pending.TryPop(out var visit))
            {
                if (roots[visit.Vertex] != Unvisited)
                    continue;
                roots[visit.Vertex] = root;
                numbers[visit.Vertex] = preorder.Count;
                preorder.Add(visit);
                foreach (var neighbour in neighbours[visit.Vertex])
                    pending.Push((neighbour, visit.Vertex));
            }
        }

        // In reverse preorder, each subtree is complete before it is added to its parent.
        foreach (var (vertex, parent) in Enumerable.Reverse(preorder))
        {
            subtreeSizes[vertex]++;
            if (parent != vertex)
                subtreeSizes[parent] += subtreeSizes[vertex];
        }
    }

    public bool Connects(int one, int other) => roots[one] == roots[other];

    /// <summary>Whether an edge of the forest lies on the path between two connected vertices.</summary>
    public bool Separates((int From, int To) edge, (int From, int To) ends)
    {
        // The edge is on the path if just one of the two vertices hangs below it.
        var child = numbers[edge.From] > numbers[edge.To] ? edge.From : edge.To;
        return IsBelow(ends.From, child) != IsBelow(ends.To, child);
    }

    private bool IsBelow(int vertex, int ancestor) =>
        (uint)(numbers[vertex] - numbers[ancestor]) < subtreeSizes[ancestor];
}
