namespace MConvex.Samples;

/// <summary>Reads a table as people and spreadsheets save it, or says which line is wrong and why.</summary>
public static class CsvFile
{
    /// <summary>The rows below the first line that has all the <paramref name="columns"/>, in any order.</summary>
    public static Table Read(string path, params Column[] columns)
    {
        var lines = InputFile.ReadText(path).Split('\n');
        var header = new Header(path, lines, columns);
        var records = RecordsBelow(header.Record, path, lines);

        var cells = records.SelectMany(record => header.Positions.Values.Select(position => record.Cells[position]));
        var numbers = new NumberStyle(cells, header.Record.Delimiter);

        // Texts that differ only in case or a final full stop get one spelling, so that they fall in one group.
        var spellings = cells.Where(cell => cell != "").ToHashSet(StringComparer.OrdinalIgnoreCase);
        return new Table(path, records.ConvertAll(
            record => new Row(path, record.Line, header, Array.ConvertAll(record.Cells, Spell), numbers)));

        string Spell(string cell) =>
            spellings.TryGetValue(cell.TrimEnd('.'), out var first) || spellings.TryGetValue(cell, out first)
                ? first
                : cell;
    }

    internal static InvalidDataException Error(string path, int line, string cause) =>
        new($"{path}, line {line}: {cause}");

    private static List<CsvRecord> RecordsBelow(CsvRecord header, string path, string[] lines)
    {
        var records = CsvRecord.Parse(lines, header.Line, header.Delimiter).Where(record => record.Width > 0).ToList();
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

        return records;
    }
}
