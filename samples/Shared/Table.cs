using System.Collections;

namespace MConvex.Samples;

/// <summary>The rows of a file, with checks for those that would wrongly be taken for one more item.</summary>
public sealed record Table(string Path, IReadOnlyList<Row> Rows) : IEnumerable<Row>
{
    /// <summary>The names of the rows that the user says are no totals.</summary>
    internal IReadOnlyCollection<string> Kept { get; init; } = [];

    private string[] NameColumns { get; init; } = [];

    public Table Only(Func<Row, bool> isWanted) => this with { Rows = [.. Rows.Where(isWanted)] };

    /// <summary>Refuses a repeated row, and one that is called a total.</summary>
    public Table NamedBy(params string[] columns)
    {
        var named = this with { NameColumns = columns };
        var seen = new Dictionary<string, Row>();
        foreach (var row in Rows)
        {
            if (columns.Select(row.Text).Any(IsWordForSum))
                named.RefuseAsSum(row, evidence: "");

            var name = named.NameOf(row);
            if (!seen.TryAdd(name, row))
                throw row.Error($"'{name}' is also on line {seen[name].Line}.");
        }

        return named;
    }

    /// <summary>Refuses a row that is the sum of others in all these columns, whatever it is called.</summary>
    public Table WithNoSumOf(params string[] columns)
    {
        var amounts = Array.ConvertAll(columns, column => Rows.Select(row => row.WholeOrZero(column)).ToArray());
        foreach (var (position, parts) in new SumFinder(amounts).Find())
        {
            var row = Rows[position];
            RefuseAsSum(row, $": {parts} of them add up to its {string.Join(" and ", columns.Select(row.HeadingOf))}");
        }

        return this;
    }

    public IEnumerator<Row> GetEnumerator() => Rows.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static bool IsWordForSum(string name) =>
        name.Split(' ', ',', ':')[0].ToUpperInvariant() is "TOTAL" or "TOTALS" or "SUBTOTAL" or "SUM"
        || name.EndsWith(" total", StringComparison.OrdinalIgnoreCase);

    private string NameOf(Row row) => string.Join(", ", NameColumns.Select(row.Text));

    private void RefuseAsSum(Row row, string evidence)
    {
        var name = NameOf(row);
        if (Kept.Contains(name, StringComparer.OrdinalIgnoreCase))
            return;
        throw row.Error($"'{name}' looks like a sum of other rows{evidence}. Remove it, or pass --keep \"{name}\".");
    }
}
