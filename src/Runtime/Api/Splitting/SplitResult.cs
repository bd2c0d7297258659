using System.Collections;
using System.Globalization;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>A share for each weight, in their order. The shares add up to the total.</summary>
public sealed class SplitResult : IReadOnlyList<long>
{
    private const int MostShown = 24;

    private readonly long[] shares;

    internal SplitResult(long[] shares, int[] tiedShares)
    {
        this.shares = shares;
        TiedShares = tiedShares.AsReadOnly();
    }

    /// <summary>The number of shares.</summary>
    public int Count => shares.Length;

    /// <summary>
    /// The positions, ascending, of the shares with an equal claim to the last units, where there were too few for all.
    /// The earliest of them won. It is empty if the method allows no other split.
    /// </summary>
    public IReadOnlyList<int> TiedShares { get; }

    /// <summary>The share of the weight at a position.</summary>
    public long this[int index] => (uint)index < (uint)Count
        ? shares[index]
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"There are {Text.Number(Count)} shares.");

    /// <inheritdoc/>
    public IEnumerator<long> GetEnumerator() => shares.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The shares as <c>34, 33, 33 (tied)</c>, shortened where there are many.</summary>
    public override string ToString() =>
        string.Join(", ", shares.Take(MostShown).Select(share => share.ToString(CultureInfo.InvariantCulture)))
        + (Count > MostShown ? $" and {Text.Number(Count - MostShown)} more" : "")
        + (TiedShares.Count > 0 ? " (tied)" : "");
}
