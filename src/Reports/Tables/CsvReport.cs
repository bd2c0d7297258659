using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace MConvex.Reports.Tables;

/// <summary>A row for each point: cost, counts, price, change and, in a small model, every amount.</summary>
internal static partial class CsvReport
{
    private const int MostElementColumns = 50;

    // Excel takes a file with no byte-order mark to be in the local code page.
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: true);

    public static void Write(FrontView front, Stream stream)
    {
        using var csv = new CsvWriter(new StreamWriter(stream, Utf8, leaveOpen: true), CultureInfo.InvariantCulture);
        long[] amounts = front.FirstAmounts.Count <= MostElementColumns ? [.. front.FirstAmounts] : [];
        var counts = front.Ranks is null ? ["Count"] : front.CountNames.Select(name => $"Count of {name}");
        var elements = Enumerable.Range(0, amounts.Length).Select(front.FirstAmounts.NameOf);
        WriteRow(csv, Distinguish(["Cost", .. counts, "Price", "Change", .. elements]).Select(AsText));

        for (var index = 0; index < front.PointCount; index++)
        {
            var shifts = front.Shifts(index);
            foreach (var shift in amounts.Length > 0 ? shifts : [])
                amounts[shift.Element] += shift.Units;
            WriteRow(csv, [
                front.CostText(index),
                .. front.Counts(index).Select(Digits),
                front.PriceText(index),
                AsText(string.Join(", ", shifts.Select(Describe))),
                .. amounts.Select(Digits),
            ]);
        }
    }

    private static void WriteRow(CsvWriter csv, IEnumerable<string> cells)
    {
        foreach (var cell in cells)
            csv.WriteField(cell);
        csv.NextRecord();
    }

    /// <summary>Numbers any repeats, since most readers look a column up by its heading.</summary>
    private static IEnumerable<string> Distinguish(string[] headings)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return headings.Select(heading => Enumerable.Range(1, headings.Length)
            .Select(repeat => repeat == 1 ? heading : $"{heading} ({Digits(repeat)})")
            .First(taken.Add));
    }

    private static string Digits(long number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Describe(ElementShift shift) =>
        $"{shift.Name} {(shift.Units > 0 ? "+" : "")}{Digits(shift.Units)}";

    private static string AsText(string text) => FormulaStart().Replace(text, "'");

    // A spreadsheet that expects semicolons or tabs starts a new cell at one, even between this file's quotes.
    [GeneratedRegex("""(?<=^|[;\t\r\n])(?=[\s"]*[-=+@＝＋－＠])""")]
    private static partial Regex FormulaStart();
}
