using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Structure;

/// <summary>The elements in an order that keeps those of each group together.</summary>
internal sealed class LeafOrder
{
    private readonly int[] elements;
    private readonly int[] starts;
    private readonly int[] sizes;

    public LeafOrder(LaminarTree tree)
    {
        elements = new int[tree.ElementCount];
        starts = new int[tree.NodeCount];
        sizes = new int[tree.NodeCount];
        sizes.AsSpan(0, tree.ElementCount).Fill(1);

        // Going up, each node starts after its earlier siblings, counted from the start of its parent.
        for (var node = 0; node < tree.Root; node++)
        {
            starts[node] = sizes[tree.Parent[node]];
            sizes[tree.Parent[node]] += sizes[node];
        }

        // Going down, those starts become absolute.
        for (var node = tree.Root - 1; node >= 0; node--)
            starts[node] += starts[tree.Parent[node]];
        for (var element = 0; element < elements.Length; element++)
            elements[starts[element]] = element;
    }

    public ReadOnlySpan<int> Below(int node) => elements.AsSpan(starts[node], sizes[node]);

    public SumLayout ToLayout() =>
        new(elements, [.. starts.Zip(sizes, (start, size) => (start, start + size)).Skip(elements.Length)]);

    /// <summary>What a group holds apart from one of its children.</summary>
    public long SumBeside(int child, int group, ReadOnlySpan<long> amounts)
    {
        var sum = 0L;
        foreach (var element in elements.AsSpan(starts[group]..starts[child]))
            sum += amounts[element];
        foreach (var element in elements.AsSpan((starts[child] + sizes[child])..(starts[group] + sizes[group])))
            sum += amounts[element];
        return sum;
    }
}
