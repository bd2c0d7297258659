using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Structure;

/// <summary>Says in the user's names why bounds leave no solution, or infinitely many.</summary>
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
        var coverBounds = cover.Select(member => tree.BoundOf(stated, member, areLower));
        var cause = cover switch
        {
            [] => "it has no elements",
            [var only] => $"the {side} bound of '{tree.NameOf(only)}' is {Text.Number(sum)}",
            _ => $"the {side} bounds of {names} add up to {Text.Number(sum)}",
        };
        return new InfeasibleException(
            $"'{tree.NameOf(node)}' is {(min == max ? "" : limit)}{Text.Number(areLower ? max : min)}, "
            + $"but {cause}.{remark}",
            [tree.BoundOf(stated, node, !areLower), .. coverBounds]);
    }

    public static void RequireBounded(LaminarTree tree, Ranges declared)
    {
        // For each node, an element through which it can rise without limit, and one through which it can fall.
        var open = new (int? Rising, int? Falling)[tree.GroupCount];
        for (var node = 0; node < tree.NodeCount; node++)
        {
            var (rising, falling) = node < tree.ElementCount ? (node, node) : open[node - tree.ElementCount];
            rising = declared.Max[node] == long.MaxValue ? rising : null;
            falling = declared.Min[node] == long.MinValue ? falling : null;
            if ((rising ?? falling) is not { } element)
                continue;
            if (node == tree.Root)
            {
                throw new InvalidModelException(
                    $"'{tree.NameOf(element)}' is unbounded: nothing keeps it from "
                    + $"{(rising is null ? "falling" : "rising")}. "
                    + $"Give {(rising is null ? "a lower" : "an upper")} bound to it, "
                    + "to a group that holds it, or to the total.");
            }

            // Two siblings can trade without limit, whatever bounds their parent has.
            ref var beside = ref open[tree.Parent[node] - tree.ElementCount];
            RequireNoTrade(tree, rising, beside.Falling);
            RequireNoTrade(tree, beside.Rising, falling);
            beside = (beside.Rising ?? rising, beside.Falling ?? falling);
        }
    }

    private static void RequireNoTrade(LaminarTree tree, int? rising, int? falling)
    {
        if (rising is { } gains && falling is { } loses)
        {
            throw new InvalidModelException(
                $"'{tree.NameOf(gains)}' is unbounded: it can rise for ever while '{tree.NameOf(loses)}' falls. "
                + "Give the first an upper bound, or the second a lower one.");
        }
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
