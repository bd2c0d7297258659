using MConvex.Runtime.Engines.Matroids;

namespace MConvex;

/// <summary>Items of which any set may be chosen that can each be given a slot of their own.</summary>
public sealed class TransversalMatroid<TItem, TSlot> : Matroid<TItem>
{
    private readonly Matchings matchings;
    private readonly IReadOnlyList<TSlot> slots;

    internal TransversalMatroid(ItemList<TItem> items, Matchings matchings, IReadOnlyList<TSlot> slots)
        : base(items, matchings)
    {
        this.matchings = matchings;
        this.slots = slots;
    }

    /// <summary>One way to give each chosen item a slot.</summary>
    /// <param name="selection">A solution of a problem on this matroid.</param>
    public IReadOnlyList<(TItem Item, TSlot Slot)> Assign(Selection<TItem> selection)
    {
        ArgumentNullException.ThrowIfNull(selection);
        return selection.Source == List
            ? [.. selection.Zip(matchings.Match(selection.Elements), (item, slot) => (item, slots[slot]))]
            : throw new ArgumentException("The selection was made from another matroid.", nameof(selection));
    }
}
