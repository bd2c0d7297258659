using System.Collections;
using System.Diagnostics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Results;

namespace MConvex;

/// <summary>
/// An amount for each element, in the order of declaration. It never changes, and it is a view: taking one from a
/// front copies nothing.
/// </summary>
[DebuggerDisplay("{ToString(),nq}")]
[DebuggerTypeProxy(typeof(DebugView))]
public readonly struct Allocation : IReadOnlyList<long>, IEquatable<Allocation>
{
    private const int MostShown = 12;

    internal Allocation(SolutionSource source, Stamp stamp)
    {
        Source = source;
        Stamp = stamp;
    }

    /// <summary>The number of elements.</summary>
    public int Count => Source?.GroundSet.ElementCount ?? 0;

    internal SolutionSource? Source { get; }

    internal Stamp Stamp { get; }

    /// <summary>The amount of the element at a position.</summary>
    public long this[int element] => SourceOf(element).AmountAt(Stamp, element);

    /// <summary>The amount of an element, or the sum of a group, from a builder.</summary>
    public long this[LaminarNode node]
    {
        get
        {
            ArgumentNullException.ThrowIfNull(node);
            return Source?.GroundSet.Declaration is { } model && model.Declares(node.Target)
                ? SumOf(model.PartOf(node.Target, 0))
                : throw new ArgumentException(
                    $"'{node.Name}' is no part of the problem that was solved.", nameof(node));
        }
    }

    /// <summary>Whether the amounts are the same.</summary>
    public static bool operator ==(Allocation left, Allocation right) => left.Equals(right);

    /// <summary>Whether the amounts differ.</summary>
    public static bool operator !=(Allocation left, Allocation right) => !left.Equals(right);

    /// <summary>The name of the element at a position.</summary>
    public string NameOf(int element) => SourceOf(element).GroundSet.NameOf(element);

    /// <summary>
    /// The same for people to read: "Bergen" for "Shops[0] (Bergen)", unless two elements are called that.
    /// </summary>
    public string LabelOf(int element) => SourceOf(element).GroundSet.LabelOf(element);

    /// <summary>What to change in the baseline to get this solution.</summary>
    /// <exception cref="InvalidOperationException">The model has no baseline.</exception>
    public MoveList MovesFromBaseline() => Source?.GroundSet is { Counted.Baseline: { } baseline } groundSet
        ? new MoveList(groundSet, Delta.Between(baseline.Amounts, this, Count))
        : throw new InvalidOperationException("The model has no baseline. Mark today's plan with [Baseline].");

    /// <inheritdoc/>
    public IEnumerator<long> GetEnumerator()
    {
        for (var element = 0; element < Count; element++)
            yield return this[element];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Whether the amounts are the same.</summary>
    public bool Equals(Allocation other) => this.SequenceEqual(other);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Allocation other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => this.Aggregate(0, HashCode.Combine);

    /// <summary>The amounts under their names, shortened where there are many.</summary>
    public override string ToString()
    {
        if (Source?.GroundSet.Summarize(this) is { } summary)
            return summary;
        var shown = string.Join(", ", Enumerable.Range(0, Math.Min(Count, MostShown)).Select(Describe));
        return Count > MostShown ? $"{shown} and {Text.Number(Count - MostShown)} more" : shown;
    }

    internal static Allocation Of(GroundSet groundSet, long[] amounts) =>
        new(new SingleSolution(groundSet, amounts), default);

    /// <summary>The amount of any part of a declared model.</summary>
    internal long SumOf(int part) => part < Count ? this[part] : Source!.SumAt(Stamp, part);

    /// <summary>The amount of every part, in an array that must not be changed.</summary>
    internal long[] Sums() => Source!.SumsAt(Stamp);

    /// <summary>The same amounts in a form that stays quick to read, which a streamed point does not.</summary>
    internal Allocation Kept() => Source is { KeepsSolutions: false } ? Of(Source.GroundSet, [.. this]) : this;

    private string Describe(int element) => $"{LabelOf(element)} = {Text.Number(this[element])}";

    private SolutionSource SourceOf(int element) => Source is not null && (uint)element < (uint)Count
        ? Source
        : throw new ArgumentOutOfRangeException(nameof(element), element, $"There are {Text.Number(Count)} elements.");

    private sealed class DebugView(Allocation allocation)
    {
        [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
        public string[] Amounts => [.. Enumerable.Range(0, allocation.Count).Select(allocation.Describe)];
    }
}
