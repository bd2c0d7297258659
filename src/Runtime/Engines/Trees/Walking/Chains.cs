using System.Numerics;
using MConvex.Runtime.Engines.Trees.Structure;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// The long runs of groups within groups, such as running totals. A path through the tree jumps from anywhere in a
/// chain to its top, so it has O(log n) stops however deep the tree is.
/// </summary>
internal sealed class Chains
{
    // Below this length, a chain is quicker to climb than to search.
    private const int LeastLength = 8;
    private const int LeastLengthWithCosts = 32;

    private readonly LaminarTree tree;
    private readonly int elementCount;
    private readonly (int Chain, int Level)[] places = [];

    private Chains(LaminarTree tree, Func<int, bool> hasCost, Func<int, bool> mustStopAt)
    {
        this.tree = tree;
        elementCount = tree.ElementCount;
        Above = tree.Parent;
        var (inner, lengths, haveCosts) = FindHeaviestChildren(tree, hasCost, mustStopAt);
        for (var top = tree.Root; top >= elementCount; top--)
        {
            var least = haveCosts[top - elementCount] ? LeastLengthWithCosts : LeastLength;
            if (lengths[top - elementCount] < least || (All.Count > 0 && PlaceOf(top).Chain >= 0))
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
            HaveCosts |= haveCosts[top - elementCount];
        }
    }

    /// <summary>The groups of each chain, innermost first. The last is its top.</summary>
    public List<int[]> All { get; } = [];

    /// <summary>Whether any chain has a cost below its top.</summary>
    public bool HaveCosts { get; }

    /// <summary>The next stop on the way up from each node.</summary>
    public int[] Above { get; }

    public static Chains Of<TCost>(PreparedTree<TCost> model)
        where TCost : struct, INumber<TCost> => new(model.Tree, model.Terms.HasCost, model.Domain.HasOverflowLimitAt);

    /// <summary>The chain of a node, or -1, and its position in it.</summary>
    public (int Chain, int Level) PlaceOf(int node) =>
        (uint)(node - elementCount) < (uint)places.Length ? places[node - elementCount] : (-1, 0);

    /// <summary>Whether a node lies in a chain below its top, where no path stops.</summary>
    public bool IsSkipped(int node) => PlaceOf(node) is ( >= 0 and var chain, _) && All[chain][^1] != node;

    /// <summary>Lists the groups that the path between two nodes skips.</summary>
    public void FindCrossings(int leaving, int entering, List<(int Chain, Crossing Crossing)> found)
    {
        found.Clear();

        // Each end remembers the level at which it came into the chain whose top it stands on.
        var falling = (Node: leaving, Level: 0);
        var rising = (Node: entering, Level: 0);
        while (falling.Node != rising.Node)
        {
            var direction = falling.Node < rising.Node ? -1 : +1;
            ref var lower = ref direction < 0 ? ref falling : ref rising;
            var (left, top) = PlaceOf(lower.Node);
            if (lower.Level < top)
                found.Add((left, new Crossing(lower.Level, top, direction)));
            lower = (Above[lower.Node], PlaceOf(tree.Parent[lower.Node]).Level);
        }

        // Ends that meet in a chain cross only the levels between them.
        var shared = PlaceOf(falling.Node).Chain;
        if (falling.Level < rising.Level)
            found.Add((shared, new Crossing(falling.Level, rising.Level, -1)));
        else if (rising.Level < falling.Level)
            found.Add((shared, new Crossing(rising.Level, falling.Level, +1)));
    }

    /// <summary>
    /// For each group: its heaviest child that a path may skip, the length of the chain from the group down, and
    /// whether that has a cost below the group.
    /// </summary>
    private static (int[] Inner, int[] Lengths, bool[] HaveCosts) FindHeaviestChildren(
        LaminarTree tree, Func<int, bool> hasCost, Func<int, bool> mustStopAt)
    {
        var inner = new int[tree.GroupCount];
        var lengths = new int[tree.GroupCount];
        var haveCosts = new bool[tree.GroupCount];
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
            if (sizes[group] > heaviestSize[parent] && !mustStopAt(node))
            {
                heaviestSize[parent] = sizes[group];
                inner[parent] = node;
                lengths[parent] = lengths[group] + 1;
                haveCosts[parent] = haveCosts[group] || hasCost(node);
            }
        }

        return (inner, lengths, haveCosts);
    }
}
