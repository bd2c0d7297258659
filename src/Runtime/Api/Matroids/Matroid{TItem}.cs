using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Matroids;

namespace MConvex;

/// <summary>Items with a rule for which of them may be chosen together. Such a set is called independent.</summary>
public class Matroid<TItem>
{
    internal Matroid(ItemList<TItem> items, Independence rule)
    {
        List = items;
        Rule = rule;
        Basis = rule.Greedy(Enumerable.Range(0, items.Count));
    }

    /// <summary>The items in the order given. An item's position is its element in amounts and in changes.</summary>
    public IReadOnlyList<TItem> Items => List.Items;

    /// <summary>The most items that can be chosen together: the rank of the matroid.</summary>
    public int MaxSize => Basis.Length;

    internal ItemList<TItem> List { get; }

    internal Independence Rule { get; }

    /// <summary>One of the largest independent sets.</summary>
    internal int[] Basis { get; }

    /// <summary>The allowed sets that are as large as possible. In a graph they are the spanning forests.</summary>
    public MatroidDomain<TItem> Bases() => new(this, MaxSize, MaxSize);

    /// <summary>The allowed sets of any size, or with a size within the bounds.</summary>
    /// <exception cref="InfeasibleException">No allowed set has such a size.</exception>
    public MatroidDomain<TItem> IndependentSets(Bounds size = default)
    {
        var least = Math.Max(size.Min ?? 0, 0);
        var most = Math.Min(size.Max ?? MaxSize, MaxSize);
        return least <= most ? new(this, (int)least, (int)most) : throw new InfeasibleException(
            $"No choice has a size in {size}: the rule allows from 0 to {Text.Number(MaxSize)} of the "
            + $"{Text.Number(List.Count)} items.");
    }
}
