using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;

namespace MConvex.Runtime.Engines.Trees.Checking;

internal enum ClusterKind : byte
{
    /// <summary>An element, or the outside.</summary>
    End,

    /// <summary>The sum of all that lies before it on its spine.</summary>
    Group,

    /// <summary>A whole spine, as a member of a group on another.</summary>
    Branch,

    /// <summary>Two neighbouring parts of a spine.</summary>
    Pair,
}

/// <summary>A part of a spine. Its near end points to the elements, and its far end to the total.</summary>
internal struct Cluster<TCost>
    where TCost : struct, INumber<TCost>
{
    public ClusterKind Kind;
    public bool IsStale;
    public int Parent;

    /// <summary>The clusters of a pair. A branch has only the first, and any other has its node there.</summary>
    public int Near;
    public int Far;

    /// <summary>What its elements hold.</summary>
    public long Sum;

    /// <summary>All that follows holds while the sum before it on the spine is within these.</summary>
    public long Low;
    public long High;

    /// <summary>What each unit of that sum costs at its groups, within those limits.</summary>
    public TCost Slope;

    /// <summary>The most that it may cost to lower all its groups by a unit, and to raise them.</summary>
    public TCost Down;
    public TCost Up;

    /// <summary>The cheapest ways for a counted element's unit to leave at each end.</summary>
    public TCost TakeNear;
    public TCost TakeFar;

    /// <summary>The cheapest ways for a unit to come in at each end, and get to a free element.</summary>
    public TCost GiveNear;
    public TCost GiveFar;

    /// <summary>The cheapest transition within it.</summary>
    public TCost Step;

    /// <summary>The magnitude of its largest term.</summary>
    public double Scale;
}

/// <summary>
/// Cuts a tree into spines, each of which goes down through the largest inner group. A spine lists, from the bottom up,
/// the other members of each of its groups and then the group, and is halved again and again. So any element lies
/// O(log² n) clusters deep.
/// </summary>
internal sealed class Clusters<TCost>
    where TCost : struct, INumber<TCost>
{
    public const int None = -1;

    private readonly LaminarTree tree;
    private readonly int[] largestInner;
    private int count;

    public Clusters(LaminarTree tree)
    {
        this.tree = tree;
        largestInner = FindLargestInnerGroups();
        All = new Cluster<TCost>[Capacity(tree)];

        // The ends come first, so that an element's cluster has its number.
        for (var element = 0; element < tree.ElementCount; element++)
            Add(ClusterKind.End, element, None);
        Top = Halve([.. SpineOf(tree.Root), Add(ClusterKind.End, tree.Outside, None)]);
    }

    public Cluster<TCost>[] All { get; }

    public int Top { get; }

    public static bool FitInMemory(LaminarTree tree) =>
        Capacity(tree) <= Array.MaxLength && MemoryBudget.Allows(Capacity(tree) * Unsafe.SizeOf<Cluster<TCost>>());

    private static long Capacity(LaminarTree tree) => (2L * (tree.NodeCount + 1)) + tree.GroupCount;

    private int[] FindLargestInnerGroups()
    {
        var largest = new int[tree.GroupCount];
        var sizes = new int[tree.NodeCount];
        Array.Fill(largest, None);
        for (var node = 0; node < tree.Root; node++)
        {
            sizes[node]++;
            sizes[tree.Parent[node]] += sizes[node];
            ref var best = ref largest[tree.Parent[node] - tree.ElementCount];
            if (node >= tree.ElementCount && (best == None || sizes[node] > sizes[best]))
                best = node;
        }

        return largest;
    }

    /// <summary>Each branch has at most half the nodes, so the recursion is shallow.</summary>
    private int[] SpineOf(int top)
    {
        var spine = new List<int>();
        for (var group = top; group != None; group = largestInner[group - tree.ElementCount])
        {
            spine.Add(Add(ClusterKind.Group, group, None));
            foreach (var child in tree.ChildrenOf(group))
            {
                if (child < tree.ElementCount)
                    spine.Add(child);
                else if (child != largestInner[group - tree.ElementCount])
                    spine.Add(Add(ClusterKind.Branch, Halve(SpineOf(child)), None));
            }
        }

        spine.Reverse();
        return [.. spine];
    }

    private int Halve(ReadOnlySpan<int> spine) => spine.Length == 1
        ? spine[0]
        : Add(ClusterKind.Pair, Halve(spine[..(spine.Length / 2)]), Halve(spine[(spine.Length / 2)..]));

    private int Add(ClusterKind kind, int near, int far)
    {
        All[count] = new Cluster<TCost> { Kind = kind, Near = near, Far = far, Parent = None };
        if (kind is ClusterKind.Branch or ClusterKind.Pair)
            All[near].Parent = count;
        if (kind is ClusterKind.Pair)
            All[far].Parent = count;
        return count++;
    }
}
