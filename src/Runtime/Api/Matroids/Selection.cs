using System.Collections;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Matroids;

namespace MConvex;

/// <summary>
/// The chosen items, in the order in which they were given. They are looked up when they are first read.
/// </summary>
public sealed class Selection<TItem> : IReadOnlyList<TItem>
{
    private const int MostShown = 12;

    private readonly IReadOnlyList<long> amounts;

    internal Selection(ItemList<TItem> source, IReadOnlyList<long> amounts)
    {
        Source = source;
        this.amounts = amounts;
    }

    /// <summary>The number of chosen items.</summary>
    public int Count => Elements.Length;

    internal ItemList<TItem> Source { get; }

    internal int[] Elements =>
        field ??= [.. Enumerable.Range(0, amounts.Count).Where(element => amounts[element] == 1)];

    /// <summary>The chosen item at a position.</summary>
    public TItem this[int index] => (uint)index < (uint)Count
        ? Source[Elements[index]]
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"{Text.Number(Count)} items are chosen.");

    /// <inheritdoc/>
    public IEnumerator<TItem> GetEnumerator() => Elements.Select(element => Source[element]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The names of the chosen items, shortened where there are many.</summary>
    public override string ToString() =>
        Text.List(Array.ConvertAll(Elements, element => Source.NameOf(element)), MostShown);
}
