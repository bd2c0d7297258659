using System.Globalization;
using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Results;

/// <summary>Lays a front out as text: the cost, the counts, the elements if they fit, and each change.</summary>
internal static class FrontTable
{
    private const int MostElementColumns = 8;
    private const int MostHeadingLetters = 60;
    private const int MostDecimals = 6;

    public static string Write<TCost>(StoredFront<TCost> front, int maxRows)
        where TCost : struct, INumber<TCost>
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxRows, 2);
        var hidden = Math.Max(0, front.Count - maxRows);
        var head = hidden == 0 ? front.Count : (maxRows + 1) / 2;
        int[] shown = [.. Enumerable.Range(0, head), .. Enumerable.Range(head + hidden, front.Count - head - hidden)];

        // An element that is a count on its own already has a column.
        var candidates = front.GroundSet.ElementCount <= MostElementColumns ? front.GroundSet.ElementCount : 0;
        var elements = Enumerable.Range(0, candidates)
            .Where(element => front.Objective.CategoryOf(element) == front.Objective.Free
                || !front.Objective.Names.Contains(front.GroundSet.NameOf(element)))
            .ToArray();
        if (elements.Sum(element => front.GroundSet.NameOf(element).Length) > MostHeadingLetters)
            elements = [];
        var format = CostFormat(front, shown);

        var elementNames = elements.Select(front.GroundSet.NameOf);
        List<string[]> rows = [["Cost", .. front.Objective.Names, .. elementNames, "Change"]];
        foreach (var index in shown)
        {
            var amounts = front.AllocationAt(index);
            var price = front.PriceAt(index);
            rows.Add([
                format(front.CostAt(index)),
                .. front.CountsAt(amounts.Stamp).Select(Text.Number),
                .. elements.Select(element => Text.Number(amounts[element])),
                new Change<TCost>(amounts, price).Describe("+" + format(TCost.Abs(price))),
            ]);
        }

        var lines = Align(rows);
        if (hidden > 0)
            lines.Insert(head + 1, $"… {Text.Number(hidden)} more {(hidden == 1 ? "point" : "points")} …");
        return string.Join(Environment.NewLine, lines);
    }

    /// <summary>The decimals of a whole column: enough to tell the points apart, and none that are all 0.</summary>
    private static Func<TCost, string> CostFormat<TCost>(StoredFront<TCost> front, int[] shown)
        where TCost : struct, INumber<TCost>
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
