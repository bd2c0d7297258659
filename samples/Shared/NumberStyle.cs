using System.Globalization;
using System.Text.RegularExpressions;

namespace MConvex.Samples;

/// <summary>
/// Whether a file writes 1,234.5 or 1.234,5. Most numbers can be read in one way only, and they settle the others.
/// </summary>
internal sealed partial class NumberStyle
{
    private readonly bool showsPoint;
    private readonly bool showsComma;
    private readonly char delimiter;

    public NumberStyle(IEnumerable<string> cells, char delimiter)
    {
        this.delimiter = delimiter;
        foreach (var (withPoint, withComma) in cells.Select(ReadBothWays))
        {
            showsPoint |= withPoint is not null && withComma is null;
            showsComma |= withComma is not null && withPoint is null;
        }
    }

    /// <summary>What a cell can mean: nothing, one number, or two where the file does not settle it.</summary>
    public decimal[] Readings(string cell, bool isWhole) => ReadBothWays(cell) switch
    {
        (null, null) => [],
        ({ } only, null) => [only],
        (null, { } only) => [only],
        ({ } point, { } comma) when point == comma => [point],
        ({ } point, { } comma) when showsPoint != showsComma => [showsPoint ? point : comma],

        // Commas between cells suggest a decimal point. That is trusted where it gives the kind of number expected.
        ({ } point, _) when delimiter == ',' && !showsComma && cell.Contains(isWhole ? ',' : '.') => [point],
        ({ } point, { } comma) => [point, comma],
    };

    private static (decimal? WithPoint, decimal? WithComma) ReadBothWays(string cell) =>
        (Read(cell), Read(string.Concat(cell.Select(mark => mark switch { ',' => '.', '.' => ',', _ => mark }))));

    private static decimal? Read(string cell) => PointNumber().IsMatch(cell)
        && Separator().Replace(cell, "").Replace('−', '-') is var digits
        && decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;

    // Groups have three digits, or two before the last as in India. The framework's parser accepts any length.
    [GeneratedRegex(@"^[-−+]?(\d*|[1-9]\d{0,2}([,'’\s]\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?([eE][-+]?\d+)?$")]
    private static partial Regex PointNumber();

    [GeneratedRegex(@"[,'’\s]")]
    private static partial Regex Separator();
}
