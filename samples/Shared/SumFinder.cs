using System.Numerics;

namespace MConvex.Samples;

/// <summary>
/// Finds rows of totals from their numbers alone. A row can be the sum of others by chance, so each rule asks for more
/// evidence the more rows it could apply to.
/// </summary>
/// <param name="columns">The amounts of each column, none negative.</param>
internal sealed class SumFinder(long[][] columns)
{
    private const int OddsAgainstChance = 1_000;

    // The sums of the first 0, 1, 2, ... rows of each column.
    private readonly Int128[][] sumsBefore = Array.ConvertAll(columns, RunningSums);

    private int RowCount => columns[0].Length;

    /// <summary>The position of each such row, and how many rows it adds up.</summary>
    public IEnumerable<(int Position, int Parts)> Find() => GrandTotals().Concat(Subtotals());

    private static Int128[] RunningSums(long[] amounts)
    {
        var sums = new Int128[amounts.Length + 1];
        for (var row = 0; row < amounts.Length; row++)
            sums[row + 1] = sums[row] + amounts[row];
        return sums;
    }

    // A total mostly comes last. Elsewhere two parts prove nothing: a list sorted by size may well be 1000, 500, 500.
    private IEnumerable<(int, int)> GrandTotals()
    {
        var parts = Enumerable.Range(0, RowCount).Count(row => columns.Any(column => column[row] > 0)) - 1;
        for (var row = 0; row < RowCount; row++)
        {
            if (parts >= (row == RowCount - 1 ? 2 : 3) && AddsUp(row, from: 0, to: RowCount))
                yield return (row, parts);
        }
    }

    // The sum of the rows just above or just below, where the numbers have too many digits for that to be chance.
    private IEnumerable<(int, int)> Subtotals()
    {
        var unit = columns[0].Select(amount => (BigInteger)amount).Aggregate(BigInteger.GreatestCommonDivisor);
        var leastMeanPart = BigInteger.Max(unit, 1) * OddsAgainstChance * RowCount;
        var sums = sumsBefore[0];
        for (var row = 0; row < RowCount; row++)
        {
            var amount = columns[0][row];
            var from = Array.BinarySearch(sums, sums[row] - amount);
            var to = Array.BinarySearch(sums, sums[row + 1] + amount);
            if (from >= 0 && IsTelling(row - from) && AddsUp(row, from, to: row + 1))
                yield return (row, row - from);
            else if (to >= 0 && IsTelling(to - row - 1) && AddsUp(row, from: row, to))
                yield return (row, to - row - 1);

            bool IsTelling(int parts) => parts >= 2 && amount / parts >= leastMeanPart;
        }
    }

    // Whether a row is half of a range that includes it.
    private bool AddsUp(int row, int from, int to) =>
        sumsBefore.All(sums => sums[to] - sums[from] == 2 * (sums[row + 1] - sums[row]));
}
