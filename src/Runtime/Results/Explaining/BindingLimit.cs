using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>A bound that a minimum reaches, with what one more unit of room would save.</summary>
public sealed class BindingLimit<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly ConflictingBound bound;
    private readonly string label;

    internal BindingLimit(ConflictingBound bound, string label, TCost[]? savings)
    {
        this.bound = bound;
        this.label = label;
        Savings = savings?.AsReadOnly();
    }

    /// <summary>The declared name of the element, group, collection, grouping, balance or total.</summary>
    public string Member => bound.Member;

    /// <summary>The position of the item or key within the member, or null for a member with a single amount.</summary>
    public int? Item => bound.Item;

    /// <summary>The member with its item or key, for display.</summary>
    public string Name => bound.Name;

    /// <summary>The side of the bounds that is reached. An exact amount is two limits.</summary>
    public Bounds Bounds => bound.Bounds;

    /// <summary>
    /// By how much the least cost would fall if this limit alone gave way by one unit. It is null where a cost cannot
    /// be evaluated there. With several priorities it is that of the lowest, which may rise as a higher one falls.
    /// </summary>
    public TCost? Saving => Savings?[^1];

    /// <summary>The same for each priority, highest first.</summary>
    public IReadOnlyList<TCost>? Savings { get; }

    /// <inheritdoc/>
    public override string ToString()
    {
        var (side, amount, relaxed) = Bounds.Max is { } max
            ? ("at most", max, max + 1)
            : ("at least", Bounds.Min.GetValueOrDefault(), Bounds.Min.GetValueOrDefault() - 1);
        var effect = Savings is null ? "cannot be priced" : $"would save {Text.Numbers(Savings)}";
        return $"{label} is {side} {Text.Number(amount)}: {Text.Number(relaxed)} {effect}";
    }
}
