using System.ComponentModel;
using System.Globalization;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.CompilerServices;

/// <summary>For generated code: a declared member with one amount, or with one for each of its items or keys.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class Target
{
    private readonly bool[]? statesMin;
    private bool hasBounds;

    internal Target(string name, TargetKind kind, int count = 1)
    {
        Name = name;
        Kind = kind;
        Min = new long[count];
        Max = new long[count];
        if (kind == TargetKind.Elements)
            statesMin = new bool[count];

        // A balance is exactly 0 until it is given bounds.
        if (kind != TargetKind.Balance)
            RemoveLimits();
    }

    internal string Name { get; }

    internal TargetKind Kind { get; }

    internal int Count => Min.Length;

    /// <summary>The position among the model's targets.</summary>
    internal int Index { get; set; }

    internal long[] Min { get; }

    internal long[] Max { get; }

    /// <summary>What a group, a grouping or a running total adds up.</summary>
    internal Target[] Members { get; init; } = [];

    /// <summary>For a grouping or a running total per key: the key of each item of its member, or -1.</summary>
    internal int[] KeyOf { get; init; } = [];

    /// <summary>For a running total per key: where in its collection each of its items is.</summary>
    internal int[]? Positions { get; init; }

    /// <summary>The length of a row where the items come from a two-dimensional array, and otherwise 0.</summary>
    internal int Columns { get; init; }

    /// <summary>For elements that flow: the keys that they leave.</summary>
    internal BalanceKeys? Tails { get; set; }

    internal BalanceKeys? Heads { get; set; }

    internal int[] Terms { get; set; } = [];

    /// <summary>
    /// For a grouping or a balance: a dictionary of its items by key, once a solution has needed one.
    /// </summary>
    internal object? ItemsByKey { get; set; }

    internal bool IsNarrow { get; set; }

    internal virtual bool IsCollection => false;

    internal virtual string NameOf(int item) => Name;

    internal virtual object? CaptionOf(int item) => Name;

    /// <summary>What an item calls itself, if anything.</summary>
    internal virtual string? LabelOf(int item) => Name;

    /// <summary>The index in its collection of an item. A running total per key skips the items with no key.</summary>
    public int PositionOf(int item) => Positions?[item] ?? item;

    /// <summary>The row of a two-dimensional array in which an index lies.</summary>
    public int RowAt(int index) => index / Columns;

    /// <summary>The column of a two-dimensional array in which an index lies.</summary>
    public int ColumnAt(int index) => index % Columns;

    internal bool HasDefaultMin(int item) => statesMin is not null && !statesMin[item];

    /// <summary>Limits add up, but the first lower limit of an element replaces its default of 0.</summary>
    internal void Limit(int item, Bounds bounds)
    {
        if (Kind == TargetKind.Balance && !hasBounds)
            RemoveLimits();
        hasBounds = true;
        Max[item] = Math.Min(Max[item], bounds.Max ?? long.MaxValue);
        if (bounds.Min is not { } min)
            return;
        Min[item] = statesMin is null || statesMin[item] ? Math.Max(Min[item], min) : min;
        statesMin?[item] = true;
    }

    private void RemoveLimits()
    {
        Array.Fill(Max, long.MaxValue);
        if (Kind != TargetKind.Elements)
            Array.Fill(Min, long.MinValue);
    }
}

/// <summary>
/// For generated code: a collection, a grouping or a running total, with a snapshot of its items or keys.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Target<T> : Target
{
    private bool? hasDistinctLabels;

    internal Target(string name, TargetKind kind, T[] items, Func<T, string?>? label)
        : base(name, kind, items.Length)
    {
        Items = items;
        Label = label;
    }

    internal T[] Items { get; }

    internal Func<T, string?>? Label { get; set; }

    internal override bool IsCollection => true;

    /// <summary>The item or key at a position.</summary>
    public T this[int item] => Items[item];

    internal override object? CaptionOf(int item) => LabelOf(item) ?? (object?)Items[item];

    internal override string NameOf(int item)
    {
        if (Kind is TargetKind.Grouping or TargetKind.Balance)
            return string.Create(CultureInfo.InvariantCulture, $"{Name}[{KeyAt(item)}]");
        var index = PositionOf(item);
        var place = Columns > 0
            ? string.Create(CultureInfo.InvariantCulture, $"{Name}[{RowAt(index)},{ColumnAt(index)}]")
            : string.Create(CultureInfo.InvariantCulture, $"{Name}[{index}]");
        return LabelOf(item) is { } label ? $"{place} ({label})" : place;
    }

    internal override string? LabelOf(int item)
    {
        try
        {
            return Items[item] is { } found && Label?.Invoke(found) is { Length: > 0 } label ? label : null;
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            // Names go into error messages, and a label that throws must not hide the error.
            return null;
        }
    }

    /// <summary>A key goes by its label, unless that would make two keys look the same.</summary>
    private object? KeyAt(int item)
    {
        hasDistinctLabels ??= Label is not null
            && Enumerable.Range(0, Count).Select(LabelOf).OfType<string>().Distinct().Count() == Count;
        return hasDistinctLabels.Value ? LabelOf(item) : Items[item];
    }
}
