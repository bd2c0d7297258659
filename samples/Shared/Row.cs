namespace MConvex.Samples;

/// <summary>A row of a <see cref="CsvFile"/>. A cell that cannot be read gives an error that names its line.</summary>
public sealed class Row
{
    private readonly string path;
    private readonly Header header;
    private readonly string[] cells;
    private readonly NumberStyle numbers;

    internal Row(string path, int line, Header header, string[] cells, NumberStyle numbers)
    {
        this.path = path;
        Line = line;
        this.header = header;
        this.cells = cells;
        this.numbers = numbers;
    }

    public int Line { get; }

    /// <summary>Whether the file has the column, which may be an optional one.</summary>
    public bool Has(string column) => header.Positions.ContainsKey(column);

    public bool IsEmpty(string column) => Cell(column) == "";

    public string Text(string column) => IsEmpty(column) ? throw Error($"{HeadingOf(column)} is empty.") : Cell(column);

    /// <summary>A number from 0 upward.</summary>
    public decimal Number(string column) => Read(column, isWhole: false);

    /// <summary>A whole number from <paramref name="min"/> upward.</summary>
    public long Whole(string column, long min = 0) => Read(column, isWhole: true) switch
    {
        var value when !decimal.IsInteger(value) => throw Error(column, "is not a whole number."),
        var value when value < min => throw Error(column, $"must be at least {min}."),
        > long.MaxValue => throw Error(column, "is too large."),
        var value when LacksDigits(Text(column), value) =>
            throw Error(column, "may have been rounded by a spreadsheet. Write all its digits."),
        var value => (long)value,
    };

    /// <summary>A whole number from 0 upward, where an empty cell means 0.</summary>
    public long WholeOrZero(string column) => IsEmpty(column) ? 0 : Whole(column);

    public InvalidDataException Error(string cause) => CsvFile.Error(path, Line, cause);

    /// <summary>An error that quotes a cell under its heading.</summary>
    public InvalidDataException Error(string column, string cause) =>
        Error($"{HeadingOf(column)} '{Text(column)}' {cause}");

    internal string HeadingOf(string column) => header.HeadingOf(column);

    private static bool LacksDigits(string text, decimal value) => text.Split('E', 'e') is [var mantissa, _]
        && mantissa.Count(char.IsDigit) < $"{value:0}".Length;

    private string Cell(string column) => cells[header.Positions[column]];

    private decimal Read(string column, bool isWhole) => numbers.Readings(Text(column), isWhole) switch
    {
        [< 0, ..] => throw Error(column, "must not be negative."),
        [var value] => value,
        [var one, var other] => throw Error(column, FormattableString.Invariant(
            $"could be {one} or {other}. Write it with no thousands separator, and not with three decimals.")),
        _ => throw Error(column, "is not a number."),
    };
}
