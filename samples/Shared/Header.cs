namespace MConvex.Samples;

/// <summary>The first line of a file that has all the columns, and where each of them stands.</summary>
internal sealed class Header
{
    private const int MostTitleLines = 50;
    private const int MostListed = 40;

    private readonly string path;

    public Header(string path, string[] lines, Column[] columns)
    {
        this.path = path;

        // Each line is tried on its own, so that a stray quotation mark in a title cannot swallow the header.
        var candidates = Enumerable.Range(0, Math.Min(lines.Length, MostTitleLines))
            .SelectMany(line => ",;\t|".SelectMany(delimiter => CsvRecord.Parse(lines[..(line + 1)], line, delimiter)))
            .Where(record => record.Width > 0);
        Record = candidates.FirstOrDefault(record => Missing(record, columns) is [])
            ?? throw NotFound(candidates, columns);
        foreach (var column in columns)
        {
            if (PositionOf(column) is { } position)
                Positions[column.Name] = position;
        }
    }

    public CsvRecord Record { get; }

    /// <summary>The position of each column that the file has, by the sample's name for it.</summary>
    public Dictionary<string, int> Positions { get; } = [];

    public string HeadingOf(string column) => Record.Cells[Positions[column]];

    private static Column[] Missing(CsvRecord record, Column[] columns) => Array.FindAll(
        columns, column => !column.IsOptional && !record.Cells.Any(cell => Column.AreAlike(cell, column.Heading)));

    private InvalidDataException NotFound(IEnumerable<CsvRecord> candidates, Column[] columns)
    {
        // Where no heading is known, the header is taken to be the first of the widest lines.
        var closest = candidates.MinBy(record => (Missing(record, columns).Length, -record.Width));
        if (closest is null)
        {
            var needed = columns.Where(column => !column.IsOptional).Select(column => column.Heading);
            return new($"{path} has no header with the columns {string.Join(", ", needed)}.");
        }

        var missing = Missing(closest, columns);
        var found = closest.Cells.Where(cell => cell != "").Select(cell => $"'{cell}'").ToList();
        var more = found.Count > MostListed ? $" and {found.Count - MostListed} more" : "";
        var options = string.Concat(missing.Where(column => column.CanBeRenamed)
            .Select(column => $" --column \"{column.Name}=HEADING\""));
        return CsvFile.Error(path, closest.Line,
            $"there is no column {string.Join(" or ", missing.Select(column => column.Heading))}. "
            + $"The columns are {string.Join(", ", found.Take(MostListed))}{more}."
            + (options == "" ? "" : $" Say which to read with{options}."));
    }

    private int? PositionOf(Column column)
    {
        var alike = Record.Cells.Index().Where(cell => Column.AreAlike(cell.Item, column.Heading)).ToList();

        // Punctuation counts where it is all that tells two headings apart, as in "Votes" and "Votes %".
        var same = alike.FindAll(cell => cell.Item.Equals(column.Heading, StringComparison.OrdinalIgnoreCase));
        return (same.Count > 0 ? same : alike) switch
        {
            [] => null,
            [var only] => only.Index,
            _ => throw CsvFile.Error(path, Record.Line, $"more than one column is called {column.Heading}."),
        };
    }
}
