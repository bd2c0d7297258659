using System.Numerics;

namespace MConvex.Tests.Oracles;

/// <summary>An oracle that implements no more than it must.</summary>
internal sealed class FunctionOracle<TCost>((long Min, long Max)[] ranges, long[] start, Func<long[], TCost?> cost)
    : IOracle<TCost>
    where TCost : struct, INumber<TCost>
{
    public int ElementCount => ranges.Length;

    public Bounds RangeOf(int element) => new(ranges[element].Min, ranges[element].Max);

    public void GetStart(Span<long> amounts) => start.CopyTo(amounts);

    public TCost? Evaluate(ReadOnlySpan<long> amounts) => cost(amounts.ToArray());

    public Enumeration<TCost> Enumerate() => new(ranges, cost);

    /// <summary>The same function with its costs converted.</summary>
    public FunctionOracle<TOther> Select<TOther>(Func<TCost, TOther> convert)
        where TOther : struct, INumber<TOther> =>
            new(ranges, start, point => cost(point) is { } value ? convert(value) : null);
}
