using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Networks.Graphs;

/// <summary>
/// A directed graph that carries a circulation: at every node, as much leaves as arrives. Loops and parallel arcs may
/// occur.
/// </summary>
internal sealed class Network(int nodeCount, int[] tails, int[] heads)
{
    private Incidence? incidence;

    public int NodeCount { get; } = nodeCount;

    public int[] Tails { get; } = tails;

    public int[] Heads { get; } = heads;

    public int ArcCount => Tails.Length;

    /// <summary>Every way to leave a node, in the order of the arcs.</summary>
    public ReadOnlySpan<ResidualArc> From(int node)
    {
        // Two threads may both make the lists, to no harm.
        var lists = incidence ??= ListIncidence();
        return lists.Buckets.Of(node, lists.Arcs);
    }

    public int StartOf(ResidualArc residual) => residual.IsForward ? Tails[residual.Arc] : Heads[residual.Arc];

    public int EndOf(ResidualArc residual) => residual.IsForward ? Heads[residual.Arc] : Tails[residual.Arc];

    /// <summary>The network of some of the arcs, on the nodes that they touch.</summary>
    public Network Restrict(int[] arcs)
    {
        var numbers = new int?[NodeCount];
        var count = 0;
        var keptTails = Array.ConvertAll(arcs, arc => numbers[Tails[arc]] ??= count++);
        var keptHeads = Array.ConvertAll(arcs, arc => numbers[Heads[arc]] ??= count++);
        return new Network(count, keptTails, keptHeads);
    }

    private Incidence ListIncidence()
    {
        var buckets = new Buckets(NodeCount);
        for (var arc = 0; arc < ArcCount; arc++)
        {
            buckets.Count(Tails[arc]);
            buckets.Count(Heads[arc]);
        }

        var arcs = GC.AllocateUninitializedArray<ResidualArc>(buckets.Arrange());
        for (var arc = 0; arc < ArcCount; arc++)
        {
            arcs[buckets.Claim(Tails[arc])] = ResidualArc.Forward(arc);
            arcs[buckets.Claim(Heads[arc])] = ResidualArc.Backward(arc);
        }

        return new Incidence(buckets, arcs);
    }

    private sealed record Incidence(Buckets Buckets, ResidualArc[] Arcs);
}
