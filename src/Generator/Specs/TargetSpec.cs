using MConvex.Analysis.Declarations;
using MConvex.Generator.Core;

namespace MConvex.Generator.Specs;

/// <summary>An element, collection, group, grouping, running total, balance or total.</summary>
/// <param name="Number">Its position in <see cref="ModelSpec.Targets"/>, by which other specs refer to it.</param>
/// <param name="Kind">Which of those it is.</param>
/// <param name="Name">The user's name for it.</param>
/// <param name="Local">The name of the variables that stand for it.</param>
internal sealed record TargetSpec(int Number, Role Kind, string Name, string Local)
{
    /// <summary>The member that gives its items, keys or limits; null for an element or a group.</summary>
    public MemberSpec? Member { get; init; }

    /// <summary>The type of its items or keys; null for a single amount.</summary>
    public string? ItemType { get; init; }

    /// <summary>
    /// An expression in <c>item</c> that tells an item of a collection from the others, if there is one.
    /// </summary>
    public string? Label { get; init; }

    /// <summary>What the items of a collection come from.</summary>
    public CollectionShape Shape { get; init; }

    /// <summary>How a solution gives its amounts under its items, if it does.</summary>
    public ByItemSpec? ByItem { get; init; }

    /// <summary>What a group or the total holds directly, or the one source of any other sum.</summary>
    public EquatableArray<int> Parts { get; init; }

    /// <summary>The grouping within whose keys a running total runs.</summary>
    public int? Per { get; init; }

    /// <summary>The members that list keys which need no item.</summary>
    public EquatableArray<MemberSpec> Keys { get; init; }

    /// <summary>The limits that its attribute states, or null where an element has the default range.</summary>
    public Interval? Stated { get; init; }

    /// <summary>The type of the user's member.</summary>
    public MemberType Type { get; init; }

    /// <summary>Whether it is an <c>int</c> whose range only the data can keep within one.</summary>
    public bool MayOutgrowInt { get; init; }

    /// <summary>
    /// The accessibility of its property in a solution, or null where the type of its keys allows none.
    /// </summary>
    public string? Accessibility { get; init; }

    /// <summary>The statement that writes an element from <c>solution</c>, or null where it cannot be set.</summary>
    public string? Assignment { get; init; }

    public EquatableArray<TraitSpec> Traits { get; init; }
}

/// <summary>The distinctions between the types of members that change what is generated.</summary>
internal enum MemberType
{
    Other,
    Int,
    Bool,
    Bounds,

    /// <summary>A key that is, or is passed on as, a <see cref="Nullable{T}"/>.</summary>
    NullableValue,
}

/// <summary>
/// A <c>[Bounds]</c>, <c>[Counted]</c>, <c>[Avoid]</c> or <c>[Baseline]</c> that applies to a target.
/// </summary>
/// <param name="Role">Which of the four it is.</param>
/// <param name="Member">What gives its value; null where the attribute itself says all.</param>
/// <param name="Rank">The constant rank, if it has one.</param>
/// <param name="RankEnum">The enum whose values are the ranks, if there is one.</param>
internal sealed record TraitSpec(Role Role, MemberSpec? Member, int? Rank, string? RankEnum);
