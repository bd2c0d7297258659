namespace MConvex.Laminar.Structure;

/// <summary>
/// The amounts that a model allows, and the part of them that its arithmetic can handle. The search keeps to that
/// part. By convexity, an answer that touches none of its edges is the true one; one that does is an overflow.
/// </summary>
internal sealed class Domain(Ranges allowed, Ranges searched, Dictionary<int, Edges> edges)
{
    public LaminarTree Tree => Allowed.Tree;

    public Ranges Allowed { get; } = allowed;

    public Ranges Searched { get; } = searched;

    public bool HasEdges { get; } = edges.Count > 0;

    public bool HasEdgeAt(int node) => HasEdges && edges.ContainsKey(node);

    /// <summary>The allowed amounts of a node that touch no edge.</summary>
    public Bounds ClearRangeOf(int node)
    {
        var (below, above) = edges.GetValueOrDefault(node);
        return new Bounds(
            Math.Max(Allowed.Min[node], below?.Amount + 1 ?? long.MinValue),
            Math.Min(Allowed.Max[node], above?.Amount - 1 ?? long.MaxValue));
    }

    public void RequireClearOfEdges(long[] point)
    {
        foreach (var node in edges.Keys)
            RequireClearOfEdges(node, point[node]);
    }

    public void RequireClearOfEdges(int node, long amount)
    {
        if (!HasEdges || !edges.TryGetValue(node, out var found))
            return;
        if (amount <= found.Below?.Amount)
            throw found.Below.Overflow(Tree, node, "below");
        if (amount >= found.Above?.Amount)
            throw found.Above.Overflow(Tree, node, "above");
    }
}

/// <summary>The last amount of a node before something overflows.</summary>
/// <param name="Amount">That amount.</param>
/// <param name="Member">The cost method that overflows, or null if the amount itself does.</param>
internal sealed record Edge(long Amount, string? Member)
{
    public OverflowException Overflow(LaminarTree tree, int node, string side) => new(
        $"{(Member is null ? "" : Member is "" ? "The cost of " : $"'{Member}' for ")}"
        + $"'{tree.NameOf(node)}' overflows {side} {Text.Number(Amount)}, "
        + "and the answer may lie there. Use a wider type or larger units, or set a bound.");
}

internal readonly record struct Edges(Edge? Below, Edge? Above);
