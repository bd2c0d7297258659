using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Engines.Trees.Structure;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>A node's numbers in the two tournaments of its parent.</summary>
internal record struct Entrant(int Taking, int Giving)
{
    /// <summary>For a node with nothing below it that the tournament is after.</summary>
    public const int Absent = -1;
}

/// <summary>
/// For each group, the cheapest path through its children to take a unit, and to give one; and over all groups but the
/// root, the cheapest pair of the two.
/// </summary>
/// <param name="tree">The tree.</param>
/// <param name="takers">For each group, how many children offer to take a unit.</param>
/// <param name="givers">How many offer to give one.</param>
internal readonly struct GroupPaths<TCost>(LaminarTree tree, int[] takers, int[] givers)
    where TCost : struct, INumber<TCost>
{
    private readonly int firstGroup = tree.ElementCount;

    /// <summary>A tournament for each group, counted from the first.</summary>
    public Tournaments<TCost> Taking { get; } = new(takers);

    public Tournaments<TCost> Giving { get; } = new(givers);

    /// <summary>One tournament, whose entrants are the groups.</summary>
    public Tournaments<TCost> Pairs { get; } = new([tree.GroupCount - 1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (PricedPath<TCost> Take, PricedPath<TCost> Give) Below(int group) =>
        (Taking.Winner(group - firstGroup), Giving.Winner(group - firstGroup));

    /// <summary>
    /// Passes the cheapest paths within a node on to its parent, with the node's own marginals added.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(
        int node,
        Entrant entrant,
        PricedPath<TCost> take,
        PricedPath<TCost> give,
        PricedPath<TCost> pair,
        (TCost Down, TCost Up) marginals,
        bool isUpdate)
    {
        // A pair stays within the node, so its marginals do not apply.
        if (node >= firstGroup)
            Pairs.Set(0, node - firstGroup, pair, isUpdate);
        var (down, up) = marginals;
        var parent = tree.Parent[node] - firstGroup;
        if (entrant.Taking != Entrant.Absent)
            Taking.Set(parent, entrant.Taking, take + down, isUpdate);
        if (entrant.Giving != Entrant.Absent)
            Giving.Set(parent, entrant.Giving, give + up, isUpdate);
    }
}
