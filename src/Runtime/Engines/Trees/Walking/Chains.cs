using MConvex.Runtime.Engines.Trees.Structure;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// The long runs of groups within groups that have bounds but no cost, such as running totals. A path through the tree
/// jumps from anywhere in a chain to its top, so it has O(log n) stops however deep the tree is.
/// </summary>
internal sealed class Chains
{
    // Below this length, a chain is quicker to climb than to search.
    private const int LeastLength = 8;

    private readonly int elementCount;
    private readonly (int Chain, int Level)[] places = [];

    public Chains(LaminarTree tree, Func<int, bool> hasOnlyBounds)
    {
        elementCount = tree.ElementCount;
        Above = tree.Parent;
        var (inner, lengths) = FindHeaviestChildren(tree, hasOnlyBounds);
        for (var top = tree.Root; top >= elementCount; top--)
        {
            if (lengths[top - elementCount] < LeastLength || (All.Count > 0 && PlaceOf(top).Chain >= 0))
                continue;

            // Most trees have no chain, and never pay for these arrays.
            if (All.Count == 0)
            {
                places = [.. Enumerable.Repeat((-1, 0), tree.GroupCount)];
                Above = [.. tree.Parent];
            }

            var groups = new int[lengths[top - elementCount]];
            for (int level = groups.Length - 1, group = top; level >= 0; level--, group = inner[group - elementCount])
            {
                groups[level] = group;
                places[group - elementCount] = (All.Count, level);
                foreach (var child in tree.ChildrenOf(group))
                    Above[child] = top;
            }

            All.Add(groups);
        }
    }

    /// <summary>The groups of each chain, innermost first. Only the last, its top, may have a cost.</summary>
    public List<int[]> All { get; } = [];

    /// <summary>The next stop on the way up from each node.</summary>
    public int[] Above { get; }

    /// <summary>The chain of a group, or -1, and its position in it.</summary>
    public (int Chain, int Level) PlaceOf(int group) => places.Length == 0 ? (-1, 0) : places[group - elementCount];

    /// <summary>Whether a node lies in a chain below its top, where no path stops.</summary>
    public bool IsSkipped(int node) =>
        node >= elementCount && PlaceOf(node) is ( >= 0 and var chain, _) && All[chain][^1] != node;

    /// <summary>
    /// For each group, its heaviest child with only bounds, and the length of the chain from it down.
    /// </summary>
    private static (int[] Inner, int[] Lengths) FindHeaviestChildren(LaminarTree tree, Func<int, bool> hasOnlyBounds)
    {
        var inner = new int[tree.GroupCount];
        var lengths = new int[tree.GroupCount];
        var sizes = new int[tree.GroupCount];
        var heaviestSize = new int[tree.GroupCount];
        Array.Fill(lengths, 1);
        for (var node = tree.ElementCount; node < tree.Root; node++)
        {
            var group = node - tree.ElementCount;
            var parent = tree.Parent[node] - tree.ElementCount;
            sizes[group]++;
            sizes[parent] += sizes[group];

            // Extend the chain through the heaviest child, so that any path meets O(log n) chains.
            if (sizes[group] > heaviestSize[parent] && hasOnlyBounds(node))
            {
                heaviestSize[parent] = sizes[group];
                inner[parent] = node;
                lengths[parent] = lengths[group] + 1;
            }
        }

        return (inner, lengths);
    }
}
