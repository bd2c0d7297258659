using System.Globalization;
using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Results;

/// <summary>Lays a front out as text: the cost, the counts, the elements if they fit, and each change.</summary>
internal sealed class FrontTable<TCost>(FrontStore<TCost> front, IReadOnlyList<TCost> heldCosts)
    where TCost : struct, INumber<TCost>
{
    private const int MostElementColumns = 8;
    private const int MostHeadingLetters = 60;
    private const int MostDecimals = 6;

    public string CostName { get; init; } = "Cost";

    /// <summary>A cost that stands in place of the counts.</summary>
    public (string Name, Func<int, TCost> At)? SecondCost { get; init; }

    /// <summary>The position of a point that a thinned table shows and marks.</summary>
    public int? Knee { get; init; }

    public string? Remark { get; init; }

    public string Write(int maxRows)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxRows, 2);
        var shown = ChooseRows(maxRows);
        var elements = ChooseElements();
        var format = CostFormat(shown);
        var isThinned = shown.Length < front.Count;

        var secondNames = SecondCost is { } second ? [second.Name] : front.Objective.Names;
        List<string[]> rows = [[CostName, .. secondNames, .. elements.Select(front.GroundSet.LabelOf), "Change"]];
        foreach (var index in shown)
        {
            var amounts = front.AllocationAt(index);
            var price = front.PriceAt(index);
            var change = new Change<TCost>(amounts, price).Describe("+" + format(TCost.Abs(price)));
            var secondCells = SecondCost is var (_, costAt)
                ? [Text.Number(costAt(index))]
                : front.CountsAt(amounts.Stamp).Select(Text.Number);
            rows.Add([
                format(front.CostAt(index)),
                .. secondCells,
                .. elements.Select(element => Text.Number(amounts[element])),
                isThinned && index == Knee ? $"{change} ← knee".TrimStart() : change,
            ]);
        }

        return string.Join(Environment.NewLine, Align(rows).Concat(Footnotes(shown.Length)));
    }

    /// <summary>Both ends, and rows evenly between them. The knee takes the place of the row nearest to it.</summary>
    private int[] ChooseRows(int maxRows)
    {
        if (front.Count <= maxRows)
            return [.. Enumerable.Range(0, front.Count)];
        var last = front.Count - 1;
        int[] rows = [.. Enumerable.Range(0, maxRows).Select(row => (int)((long)row * last / (maxRows - 1)))];
        if (Knee is { } knee && maxRows > 2 && !rows.Contains(knee))
            rows[Enumerable.Range(1, maxRows - 2).MinBy(row => Math.Abs(rows[row] - knee))] = knee;
        return rows;
    }

    private int[] ChooseElements()
    {
        // An element that is a count on its own already has a column.
        var groundSet = front.GroundSet;
        var candidates = groundSet.ElementCount <= MostElementColumns ? groundSet.ElementCount : 0;
        var elements = Enumerable.Range(0, candidates)
            .Where(element => front.Objective.CategoryOf(element) == front.Objective.Free
                || !front.Objective.Names.Contains(groundSet.NameOf(element)))
            .ToArray();
        return elements.Sum(element => groundSet.LabelOf(element).Length) > MostHeadingLetters ? [] : elements;
    }

    private IEnumerable<string> Footnotes(int rowCount)
    {
        if (rowCount < front.Count)
        {
            yield return $"{Text.Number(rowCount)} of {Text.Number(front.Count)} points. "
                + "Each change is one step along the front.";
        }

        if (heldCosts.Count > 0)
            yield return $"Higher priorities are held at {Text.List([.. heldCosts.Select(Text.Number)])}.";
        if (Remark is not null)
            yield return Remark;
    }

    /// <summary>The decimals of a whole column: enough to tell the points apart, and none that are all 0.</summary>
    private Func<TCost, string> CostFormat(int[] shown)
    {
        var least = Costs<TCost>.Magnitude(front.Count == 1 ? front.CostAt(0) : shown.Skip(1).Min(front.PriceAt));

        // Three significant digits of the least price. Where that takes too many decimals, each cost stands alone.
        var useful = least == 0 ? 2 : Math.Max(2, 2 - (int)Math.Floor(Math.Log10(least)));
        if (useful > MostDecimals || Costs<TCost>.Magnitude(front.CostAt(front.Count - 1)) >= 1e21)
            return Text.Number;
        var needed = shown.Max(index => Fixed(front.CostAt(index), useful).Split('.')[1].TrimEnd('0').Length);
        return cost => Fixed(cost, needed == 0 ? 0 : Math.Max(2, needed));

        static string Fixed(TCost cost, int decimals) => cost.ToString($"N{decimals}", CultureInfo.InvariantCulture);
    }

    private static List<string> Align(List<string[]> rows)
    {
        var last = rows[0].Length - 1;
        var cells = rows.ConvertAll(row => Array.ConvertAll(row, OnOneLine));
        var widths = Enumerable.Range(0, last).Select(column => cells.Max(row => row[column].Length))
            .Append(0).ToArray();
        return cells.ConvertAll(
            row => string.Join("  ", row.Select((cell, column) => cell.PadLeft(widths[column]))).TrimEnd());
    }

    // Names come from data, and a line break or an escape sequence in one would break the table.
    private static string OnOneLine(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
