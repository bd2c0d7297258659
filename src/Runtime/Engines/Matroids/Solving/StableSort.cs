using System.Numerics;
using MConvex.Core;

namespace MConvex.Engines.Matroids;

/// <summary>
/// Sorts by cost and keeps equals in their order. Many longs or doubles go by a radix sort, in linear time.
/// </summary>
internal static class StableSort
{
    private const int DigitBits = 11;
    private const int Digits = 1 << DigitBits;

    /// <summary>The positions of the costs, cheapest first.</summary>
    public static int[] Order<TCost>(TCost[] costs)
        where TCost : struct, INumber<TCost>
    {
        var positions = Enumerable.Range(0, costs.Length);
        return typeof(TCost) == typeof(decimal) || costs.Length < Digits
            ? [.. positions.OrderBy(position => costs[position])]
            : Order(Array.ConvertAll(costs, KeyOf), [.. positions]);
    }

    /// <summary>
    /// A number that is ordered as the cost is. A double is its sign times the bits of its magnitude.
    /// </summary>
    private static long KeyOf<TCost>(TCost cost)
        where TCost : struct, INumber<TCost> => Costs<TCost>.IsExact
        ? long.CreateTruncating(cost)
        : TCost.Sign(cost) * BitConverter.DoubleToInt64Bits(Costs<TCost>.Magnitude(cost));

    private static int[] Order(long[] keys, int[] positions)
    {
        var least = keys.Min();
        var width = unchecked((ulong)(keys.Max() - least));
        var nextKeys = new long[keys.Length];
        var nextPositions = new int[keys.Length];
        for (var shift = 0; shift < 64 && width >> shift != 0; shift += DigitBits)
        {
            var starts = new int[Digits + 1];
            foreach (var key in keys)
                starts[DigitOf(key, least, shift) + 1]++;
            for (var digit = 1; digit < Digits; digit++)
                starts[digit] += starts[digit - 1];
            for (var from = 0; from < keys.Length; from++)
            {
                var to = starts[DigitOf(keys[from], least, shift)]++;
                nextKeys[to] = keys[from];
                nextPositions[to] = positions[from];
            }

            (keys, nextKeys, positions, nextPositions) = (nextKeys, keys, nextPositions, positions);
        }

        return positions;
    }

    private static int DigitOf(long key, long least, int shift) =>
        (int)((unchecked(key - least) >>> shift) & (Digits - 1));
}
