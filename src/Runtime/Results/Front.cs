using System.Collections;
using System.Diagnostics;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>
/// The points of a front, cheapest first. It holds the first solution and the moves after it, never changes, does not
/// depend on the model any more, and can be read from several threads.
/// </summary>
[DebuggerDisplay("{Count} points, by {Info.Algorithm}")]
[DebuggerTypeProxy(typeof(FrontDebugView<>))]
public abstract class Front<TPoint> : IReadOnlyList<TPoint>
{
    private protected Front(int count, SolveInfo info)
    {
        Count = count;
        Info = info;
    }

    /// <summary>The number of points: at least 1.</summary>
    public int Count { get; }

    /// <summary>How the front was found.</summary>
    public SolveInfo Info { get; }

    /// <summary>The point at a position.</summary>
    public TPoint this[int index] => (uint)index < (uint)Count
        ? PointAt(index)
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"The front has {Text.Number(Count)} points.");

    /// <inheritdoc/>
    public IEnumerator<TPoint> GetEnumerator()
    {
        for (var index = 0; index < Count; index++)
            yield return PointAt(index);
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The front as a table, thinned to 20 points if it has more.</summary>
    public sealed override string ToString() => ToString(20);

    /// <summary>The front as a table of at most <paramref name="maxRows"/> points, spread along it.</summary>
    public abstract string ToString(int maxRows);

    private protected abstract TPoint PointAt(int index);
}

internal sealed class FrontDebugView<TPoint>(Front<TPoint> front)
{
    public SolveInfo Info => front.Info;

    public string Table => front.ToString();

    /// <summary>A debugger would time out on millions.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public TPoint[] FirstPoints => [.. front.Take(10_000)];
}
