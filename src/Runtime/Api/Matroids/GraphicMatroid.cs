using MConvex.Runtime.Engines.Matroids;

namespace MConvex;

/// <summary>The edges of a graph, of which any set without a cycle may be chosen.</summary>
public sealed class GraphicMatroid<TEdge> : Matroid<TEdge>
{
    private readonly Forests forests;
    private readonly Func<int, string> nameOfVertex;

    internal GraphicMatroid(ItemList<TEdge> edges, Forests forests, Func<int, string> nameOfVertex)
        : base(edges, forests)
    {
        this.forests = forests;
        this.nameOfVertex = nameOfVertex;
    }

    /// <summary>The sets of edges that connect all the vertices with no cycle.</summary>
    /// <exception cref="InfeasibleException">The graph is not connected.</exception>
    public MatroidDomain<TEdge> SpanningTrees() => forests.FirstCutOff(Basis) is not { } vertex
        ? Bases()
        : throw new InfeasibleException(
            $"The graph has no spanning tree: no path joins '{nameOfVertex(0)}' and '{nameOfVertex(vertex)}'. "
            + "Add an edge, or ask for Bases() to span each part on its own.");
}
