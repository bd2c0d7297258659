using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace MConvex.Samples;

/// <summary>The cells of one line of a file, or of several where a quoted cell runs on.</summary>
internal sealed partial record CsvRecord(int Line, string[] Cells, char Delimiter, bool IsMalformed)
{
    /// <summary>The number of cells, less any empty ones at the end.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell != "") + 1;

    public static IEnumerable<CsvRecord> Parse(string[] lines, int skipped, char delimiter)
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
            yield return new CsvRecord(line, Array.ConvertAll(parser.Record!, Tidy), delimiter, isMalformed);
    }

    public static string Tidy(string cell) => FullWidth().Replace(Blanks().Replace(cell, " ").Trim(), Narrow);

    // East Asian keyboards have a wide copy of ASCII.
    private static string Narrow(Match wide) => $"{(char)(wide.Value[0] - 'Ａ' + 'A')}";

    [GeneratedRegex("[０-９Ａ-Ｚａ-ｚ．]")]
    private static partial Regex FullWidth();

    [GeneratedRegex(@"[\s\p{Cc}\uFEFF\u200B]+")]
    private static partial Regex Blanks();
}
