using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;

namespace MConvex.Runtime.Engines.Trees.Minimizing;

/// <summary>A linear cost on a group is the same as that price on each of its elements.</summary>
internal static class StraightGroups
{
    /// <summary>For each node, the slopes of the groups that hold it, added up; or null if one of them bends.</summary>
    public static TCost[]? TryChargeToElements<TCost>(PreparedTree<TCost> model)
        where TCost : struct, INumber<TCost>
    {
        var (tree, terms, domain) = model;
        var surcharges = new TCost[tree.NodeCount + 1];
        for (var node = tree.Root; node >= 0; node--)
        {
            surcharges[node] = surcharges[tree.Parent[node]];
            var min = domain.Searched.Min[node];
            var max = domain.Searched.Max[node];
            if (node < tree.ElementCount || min == max)
                continue;
            var first = terms.Change(node, min, min + 1);
            if (model.Context.Sign(Costs<TCost>.Add(first, terms.Change(node, max, max - 1))) != 0)
                return null;
            surcharges[node] = Costs<TCost>.Add(surcharges[node], first.Amount);
        }

        return surcharges;
    }
}
