using System.Numerics;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Trees.Ranks;

/// <summary>
/// The cheapest transitions between all categories of a tree, for a verifier. The members of a large group are gathered
/// into bundles of a few, and those into bundles again. A new solution reworks only what lies above its changes, so
/// with m ranks a point takes O(m² · depth · log degree).
/// </summary>
internal sealed class RankNeighbourhoods<TCost>
    where TCost : struct, INumber<TCost>
{
    private const int BundleSize = 8;

    private readonly PreparedTree<TCost> model;
    private readonly Objective ranked;
    private readonly Branch<TCost>[] nodes;
    private readonly Branch<TCost> top;

    // Branches are numbered as they are made, so each leaves the queue after its members.
    private readonly PriorityQueue<Branch<TCost>, int> stale = new();
    private int branchCount;

    public RankNeighbourhoods(PreparedTree<TCost> model, Objective ranked)
    {
        this.model = model;
        this.ranked = ranked;
        var tree = model.Tree;
        nodes = new Branch<TCost>[tree.NodeCount];
        for (var element = 0; element < tree.ElementCount; element++)
            nodes[element] = Enqueue(new Branch<TCost>(branchCount++, element, ranked.CategoryOf(element)));
        for (var group = tree.ElementCount; group < tree.NodeCount; group++)
            nodes[group] = Gather(group, Array.ConvertAll(tree.ChildrenOf(group).ToArray(), child => nodes[child]));
        top = Gather(node: null, [nodes[tree.Root], new Branch<TCost>(branchCount++, node: null, ranked.Free)]);
    }

    /// <summary>
    /// Moves on from the last solution, or from all zeros. Returns null if the new one is not feasible.
    /// </summary>
    public Neighbourhood<TCost>? Read(Delta[] changes)
    {
        foreach (var (element, units) in changes)
            Enqueue(nodes[element]).Amount += units;
        while (stale.TryDequeue(out var branch, out _))
        {
            branch.IsStale = false;
            branch.JoinMembers();
            if (branch.Node is { } node && !TryPrice(branch, node))
                return null;
            if (branch.Parent is { } parent)
                Enqueue(parent);
        }

        return top.Within;
    }

    private Branch<TCost> Gather(int? node, Branch<TCost>[] members)
    {
        while (members.Length > BundleSize)
            members = [.. members.Chunk(BundleSize).Select(few => Gather(node: null, few))];
        return Enqueue(new Branch<TCost>(branchCount++, node, members, ranked.RankCount + 1, model.Context));
    }

    private Branch<TCost> Enqueue(Branch<TCost> branch)
    {
        if (!branch.IsStale)
            stale.Enqueue(branch, branch.Number);
        branch.IsStale = true;
        return branch;
    }

    private bool TryPrice(Branch<TCost> branch, int node)
    {
        var ranges = model.Domain.Searched;
        if (!ranges.Holds(node, branch.Amount))
            return false;
        var amount = (long)branch.Amount;
        branch.Down = amount > ranges.Min[node] ? model.Terms.Change(node, amount, amount - 1) : null;
        branch.Up = amount < ranges.Max[node] ? model.Terms.Change(node, amount, amount + 1) : null;
        branch.OwnCost = default;
        foreach (var term in model.Terms.TermsOf(node))
            branch.OwnCost += new CostChange<TCost>(TCost.Zero, model.Terms.Value(term, node, amount));
        return true;
    }
}
