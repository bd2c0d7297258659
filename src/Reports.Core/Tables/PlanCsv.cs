using System.Globalization;
using MConvex.CompilerServices;
using MConvex.Reports.Output;
using MConvex.Reports.Views;

namespace MConvex.Reports.Tables;

/// <summary>A row for each element of a solution: its groups, its amount, and its change from a baseline.</summary>
internal static class PlanCsv
{
    public static IEnumerable<byte[]> Chunks(Allocation amounts, Stream destination)
    {
        var groupings = Grouping.AllOf(amounts);
        var baseline = ModelOutline.BaselineOf(amounts);
        var rows = Enumerable.Range(0, amounts.Count).Select<int, string[]>(element =>
        [
            CsvTable.AsText(amounts.NameOf(element)),
            .. groupings.Select(grouping => CsvTable.AsText(grouping.KeyAt(element))),
            CsvTable.Digits(amounts[element]),
            .. baseline is null ? [] : Comparison(baseline[element], amounts[element]),
        ]);
        return CsvTable.Chunks(Headings(groupings, baseline is null ? null : "Baseline"), rows, destination);
    }

    /// <summary>The headings, with two more if the solution is compared with another.</summary>
    public static string[] Headings(Grouping[] groupings, string? other) =>
    [
        "Element",
        .. groupings.Select(grouping => grouping.Name),
        "Amount",
        .. other is null ? [] : new[] { other, "Change" },
    ];

    private static string[] Comparison(long before, long amount) =>
        [CsvTable.Digits(before), ((Int128)amount - before).ToString(CultureInfo.InvariantCulture)];
}
