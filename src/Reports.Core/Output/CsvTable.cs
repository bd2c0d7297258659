using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace MConvex.Reports.Output;

/// <summary>Writes rows as CSV that a spreadsheet opens and does not run.</summary>
internal static partial class CsvTable
{
    /// <summary>The file in chunks. Text in the rows must have been through <see cref="AsText"/>.</summary>
    public static IEnumerable<byte[]> Chunks(string[] headings, IEnumerable<string[]> rows, Stream destination)
    {
        // Excel takes a file with no byte-order mark to be in the local code page.
        var startsFile = destination is not { CanSeek: true, Position: > 0 };
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: startsFile);
        using var buffer = new MemoryStream();
        using var csv = new CsvWriter(new StreamWriter(buffer, encoding), CultureInfo.InvariantCulture);
        foreach (var row in rows.Prepend(Headings(headings)))
        {
            foreach (var cell in row)
                csv.WriteField(cell);
            csv.NextRecord();
            if (buffer.Length >= Document.ChunkSize)
                yield return Document.Drain(buffer);
        }

        csv.Flush();
        yield return Document.Drain(buffer);
    }

    /// <summary>Numbers any repeats, since most readers look a column up by its heading.</summary>
    public static string[] Headings(string[] names)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return Array.ConvertAll(names, name => AsText(Enumerable.Range(1, names.Length)
            .Select(repeat => repeat == 1 ? name : $"{name} ({Digits(repeat)})")
            .First(taken.Add)));
    }

    public static string Digits(long number) => number.ToString(CultureInfo.InvariantCulture);

    public static string AsText(string text) => FormulaStart().Replace(text, "'");

    // A spreadsheet that expects semicolons or tabs starts a new cell at one, even between this file's quotes.
    // The page has the same pattern in download.js.
    [GeneratedRegex("""(?<=^|[;\t\r\n])(?=[\s"]*[-=+@＝＋－＠])""")]
    private static partial Regex FormulaStart();
}
