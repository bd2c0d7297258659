using System.Numerics;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Engines.Trees;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks;

/// <summary>
/// Chooses how to find one point of a tree's lexicographic front. The tree's own search keeps an index for each
/// pair of ranks. But a tree and its ranks are two families, so they also make a network, with only an arc for each
/// rank.
/// </summary>
internal static class RankedTree
{
    private const int MostRanksOnTree = 8;

    public static IFrontEngine<TCost> ChooseEngine<TCost>(PreparedTree<TCost> model, Objective ranked)
        where TCost : struct, INumber<TCost>
    {
        return ranked.RankCount <= MostRanksOnTree && model.Context.Options.Algorithm != Algorithm.Network
            ? new TreeEngine<TCost>(model)
            : new NetworkFrontEngine<TCost>(
                new PreparedNetwork<TCost>(Wire(model.Tree, ranked), model.Terms, model.Domain));
    }

    /// <summary>
    /// Flow goes from the outside down the groups, along each element to its rank, and back. The nodes are the groups,
    /// the outside, and the ranks.
    /// </summary>
    private static Network Wire(LaminarTree tree, Objective ranked)
    {
        var outside = tree.GroupCount;
        var tails = new int[tree.NodeCount + ranked.RankCount];
        var heads = new int[tails.Length];
        for (var node = 0; node < tree.NodeCount; node++)
        {
            tails[node] = tree.Parent[node] - tree.ElementCount;
            heads[node] = node < tree.ElementCount ? NodeOf(ranked.CategoryOf(node)) : node - tree.ElementCount;
        }

        for (var rank = 0; rank < ranked.RankCount; rank++)
        {
            tails[tree.NodeCount + rank] = NodeOf(rank);
            heads[tree.NodeCount + rank] = outside;
        }

        return new Network(outside + 1 + ranked.RankCount, tails, heads);

        int NodeOf(int category) => category == ranked.Free ? outside : outside + 1 + category;
    }
}
