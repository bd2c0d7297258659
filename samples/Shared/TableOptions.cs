using System.CommandLine;

namespace MConvex.Samples;

/// <summary>The columns that a sample reads, and the options with which a user fits a file to them.</summary>
public sealed class TableOptions(params Column[] columns)
{
    private readonly Option<string[]> headings = new("--column")
    {
        HelpName = "NAME=HEADING",
        Description = $"Read a column under another heading; repeatable. NAME is one of {Names(columns)}",
    };

    private readonly Option<string[]> kept = new("--keep")
    {
        HelpName = "ROW",
        Description = "Keep a row that looks like a total; repeatable",
    };

    public RootCommand AddTo(RootCommand command)
    {
        command.Add(headings);
        command.Add(kept);
        return command;
    }

    /// <summary>Reads a file that has all the columns.</summary>
    public Table Read(ParseResult given, string path) => Read(given, path, columns.Select(column => column.Name), []);

    /// <summary>Reads a file that has some of the columns, and further ones whose headings come from data.</summary>
    public Table Read(ParseResult given, string path, IEnumerable<string> names, IEnumerable<string> further)
    {
        var chosen = WithHeadings(Values(given, headings)).IntersectBy(names, column => column.Name);
        return CsvFile.Read(path, [.. chosen, .. further]) with { Kept = Values(given, kept) };
    }

    private static string Names(Column[] columns) => string.Join(", ", columns.Select(column => column.Name));

    private static string[] Values(ParseResult given, Option<string[]> option) =>
        Array.ConvertAll(given.GetValue(option) ?? [], value => CsvRecord.Tidy(value.Normalize()));

    private Column[] WithHeadings(string[] choices)
    {
        var renamed = Array.ConvertAll(columns, column => column with { CanBeRenamed = true });
        foreach (var choice in choices)
        {
            var sides = choice.Split('=', 2, StringSplitOptions.TrimEntries);
            var position = Array.FindIndex(columns, column => Column.AreAlike(column.Name, sides[0]));
            if (position < 0 || sides is not [_, { Length: > 0 } heading])
                throw new ArgumentException($"--column '{choice}' must be NAME=HEADING, with one of {Names(columns)}.");
            renamed[position] = renamed[position] with { Heading = heading, IsOptional = false };
        }

        return renamed;
    }
}
