using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace MConvex.Samples;

/// <summary>Reads a table as people and spreadsheets save it, or says which line is wrong and why.</summary>
public static partial class CsvFile
{
    private const int MostTitleLines = 50;

    /// <summary>The rows below the first line that has all the <paramref name="columns"/>, in any order.</summary>
    public static IReadOnlyList<Row> Read(string path, params string[] columns)
    {
        var lines = InputFile.ReadText(path).Split('\n');
        var header = FindHeader(path, lines, columns);
        var positions = columns.ToDictionary(column => column, column => PositionOf(path, header, column));
        var records = Parse(lines, header.Line, header.Delimiter).Where(record => record.Width > 0).ToList();
        if (records.Count == 0)
            throw Error(path, header.Line, "there are no rows below this header.");

        foreach (var record in records)
        {
            if (record.IsMalformed)
                throw Error(path, record.Line, "a quotation mark is not closed, or text follows the closing one.");
            if (record.Cells.Length < header.Width || record.Width > header.Width)
            {
                throw Error(path, record.Line, $"the header has {header.Width} cells, but this row has "
                    + $"{record.Cells.Length}. Remove notes, and put quotes round a cell with '{header.Delimiter}'.");
            }
        }

        var cells = records.SelectMany(record => positions.Values.Select(position => record.Cells[position]));
        var numbers = new NumberStyle(cells, header.Delimiter);

        // Texts that differ only in case get one spelling, so that they fall in one group.
        var spellings = cells.ToHashSet(StringComparer.OrdinalIgnoreCase);
        return records.ConvertAll(
            record => new Row(path, record.Line, name => Spell(record.Cells[positions[name]]), numbers));

        string Spell(string cell) => spellings.TryGetValue(cell, out var first) ? first : cell;
    }

    /// <summary>Refuses what would be taken for one more item: a repeated row, or a row of totals.</summary>
    public static IReadOnlyList<Row> NamedBy(this IReadOnlyList<Row> rows, params string[] columns)
    {
        var seen = new Dictionary<string, Row>();
        foreach (var row in rows)
        {
            var name = string.Join(", ", columns.Select(row.Text));
            if (name.Split(' ', ',', ':')[0].ToUpperInvariant() is "TOTAL" or "TOTALS" or "SUBTOTAL" or "SUM"
                || name.EndsWith(" total", StringComparison.OrdinalIgnoreCase))
            {
                throw row.Error($"'{name}' looks like a sum of other rows. Remove or rename it.");
            }

            if (!seen.TryAdd(name, row))
                throw row.Error($"'{name}' is also on line {seen[name].Line}.");
        }

        return rows;
    }

    internal static InvalidDataException Error(string path, int line, string cause) =>
        new($"{path}, line {line}: {cause}");

    // Each line is tried on its own, so that a stray quotation mark in a title cannot swallow the header.
    private static Record FindHeader(string path, string[] lines, string[] columns)
    {
        var best = Enumerable.Range(0, Math.Min(lines.Length, MostTitleLines))
            .SelectMany(line => ",;\t|".SelectMany(delimiter => Parse(lines[..(line + 1)], line, delimiter)))
            .MinBy(record => Missing(record).Length);
        if (best is null || Missing(best).Length == columns.Length)
            throw new InvalidDataException($"{path} has no header with the columns {string.Join(", ", columns)}.");
        return Missing(best) is [var first, ..] ? throw Error(path, best.Line, $"there is no column {first}.") : best;

        string[] Missing(Record record) => [.. columns.ExceptBy(record.Cells.Select(Plain), Plain)];
    }

    private static int PositionOf(string path, Record header, string column) =>
        header.Cells.Index().Where(cell => Plain(cell.Item) == Plain(column)).ToList() is [var only]
            ? only.Index
            : throw Error(path, header.Line, $"more than one column is called {column}.");

    private static string Plain(string heading) =>
        string.Concat(heading.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static IEnumerable<Record> Parse(string[] lines, int skipped, char delimiter)
    {
        var isMalformed = false;
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = bad => isMalformed |= bad.Field.TrimStart().StartsWith('"'),
        };
        using var parser = new CsvParser(new StringReader(string.Join('\n', lines[skipped..])), settings);
        for (var line = skipped + 1; parser.Read(); line = skipped + parser.RawRow + 1, isMalformed = false)
            yield return new Record(line, Array.ConvertAll(parser.Record!, Tidy), delimiter, isMalformed);
    }

    private static string Tidy(string cell) => Blanks().Replace(cell, " ").Trim();

    [GeneratedRegex(@"[\s\p{Cc}\uFEFF\u200B]+")]
    private static partial Regex Blanks();

    private sealed record Record(int Line, string[] Cells, char Delimiter, bool IsMalformed)
    {
        /// <summary>The number of cells, less any empty ones at the end.</summary>
        public int Width => Array.FindLastIndex(Cells, cell => cell != "") + 1;
    }
}
