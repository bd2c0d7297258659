using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Structure;

/// <summary>Says in the user's names why bounds leave no solution.</summary>
internal static class Feasibility
{
    // A conflict of more bounds than this names their collections instead of each item.
    private const int MostNamed = 4;

    public static InfeasibleException Explain(LaminarTree tree, Ranges stated, string remark)
    {
        var implied = stated.Copy();
        var node = tree.Tighten(implied).GetValueOrDefault();
        var min = stated.Min[node];
        var max = stated.Max[node];
        if (min > max && !tree.Leaves.Below(node).IsEmpty)
            return tree.EmptyRange(stated, node, remark);

        // Otherwise the node's children need more than it may hold, or can hold less than it needs.
        var (lower, upper) = tree.SumOfChildren(implied, node);
        var areLower = lower > stated.Upper(node);
        var cover = Cover(tree, stated, implied, node, areLower, areLower ? lower - max : min - upper);
        var sum = cover.Aggregate(
            Int128.Zero, (total, member) => total + (areLower ? stated.Min[member] : stated.Max[member]));
        var side = areLower ? "lower" : "upper";
        var limit = areLower ? "at most " : "at least ";
        var named = cover.Select(member => cover.Count > MostNamed ? tree.TargetOf(member).Name : tree.NameOf(member));
        var names = Text.List([.. named.Distinct().Select(name => $"'{name}'")]);
        var cause = cover switch
        {
            [] => "it has no elements",
            [var only] => $"the {side} bound of '{tree.NameOf(only)}' is {Text.Number(sum)}",
            _ => $"the {side} bounds of {names} add up to {Text.Number(sum)}",
        };
        return tree.Conflict(
            $"'{tree.NameOf(node)}' is {(min == max ? "" : limit)}{Text.Number(areLower ? max : min)}, "
            + $"but {cause}.{remark}",
            stated,
            [(node, !areLower), .. cover.Select(member => (member, areLower))]);
    }

    /// <summary>
    /// Bounds below a node that cover each of its elements once and exceed its own. A group's bound stands in for all
    /// those within it wherever the conflict survives that.
    /// </summary>
    private static List<int> Cover(
        LaminarTree tree, Ranges stated, Ranges implied, int node, bool areLower, Int128 excess)
    {
        var cover = new List<int>();
        for (var pending = new Queue<int>(tree.ChildrenOf(node).ToArray()); pending.TryDequeue(out var member);)
        {
            // A group with no elements is 0 whatever its bounds are.
            if (tree.Leaves.Below(member).IsEmpty)
                continue;
            var loss = areLower
                ? implied.Lower(member) - stated.Lower(member)
                : stated.Upper(member) - implied.Upper(member);
            if (loss < excess)
            {
                cover.Add(member);
                excess -= loss;
                continue;
            }

            foreach (var child in tree.ChildrenOf(member))
                pending.Enqueue(child);
        }

        cover.Sort();
        return cover;
    }
}
