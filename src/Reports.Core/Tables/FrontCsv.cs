using MConvex.Reports.Output;
using MConvex.Reports.Views;

namespace MConvex.Reports.Tables;

/// <summary>A row for each point: cost, counts, price, change and, in a small model, every amount.</summary>
internal static class FrontCsv
{
    private const int MostElementColumns = 50;

    public static IEnumerable<byte[]> Chunks(FrontView front, Stream destination)
    {
        long[] amounts = front.FirstAmounts.Count <= MostElementColumns ? [.. front.FirstAmounts] : [];
        string[] headings =
        [
            "Cost",
            .. front.Counts.Select(count => front.Kind switch
            {
                FrontKind.Pareto => "Count",
                FrontKind.Lexicographic => $"Count of {count.Name}",
                _ => $"Cost of {count.Name}",
            }),
            .. front.HeldCosts.Select(held => $"Cost of {held.Name}"),
            "Price",
            "Change",
            .. Enumerable.Range(0, amounts.Length).Select(front.FirstAmounts.NameOf),
        ];
        return CsvTable.Chunks(headings, Rows(front, amounts), destination);
    }

    private static IEnumerable<string[]> Rows(FrontView front, long[] amounts)
    {
        Measure[] measures = [front.Cost, .. front.Counts, .. front.HeldCosts, front.Price];
        foreach (var point in front.Points)
        {
            var shifts = front.Shifts(point);
            foreach (var shift in amounts.Length > 0 ? shifts : [])
                amounts[shift.Element] += shift.Units;
            yield return
            [
                .. measures.Select(measure => measure.TextAt(point)),
                CsvTable.AsText(string.Join(", ", shifts.Select(Describe))),
                .. amounts.Select(CsvTable.Digits),
            ];
        }
    }

    private static string Describe(ElementShift shift) =>
        $"{shift.Name} {(shift.Units > 0 ? "+" : "")}{CsvTable.Digits(shift.Units)}";
}
