using MConvex.Reports.Views;

namespace MConvex.Reports.Page;

/// <summary>Two groupings that cross, by their positions, so that a plan can be laid out in rows and columns.</summary>
internal sealed record GridAxes(int Rows, int Columns)
{
    /// <summary>The pair that tells most elements apart, or null if every pair is nested or disjoint.</summary>
    public static GridAxes? Find(Grouping[] groupings) =>
        (from rows in Enumerable.Range(0, groupings.Length)
         from columns in Enumerable.Range(rows + 1, groupings.Length - rows - 1)
         let cells = CellsIfCrossing(groupings[rows], groupings[columns])
         where cells > 0
         orderby cells descending
         select new GridAxes(rows, columns)).FirstOrDefault();

    private static int CellsIfCrossing(Grouping rows, Grouping columns)
    {
        var cells = rows.KeyOf.Zip(columns.KeyOf, (row, column) => (Row: row, Column: column))
            .Where(cell => cell.Row != Grouping.None && cell.Column != Grouping.None)
            .ToHashSet();

        // Where one grouping lies within the other, each of its keys has a single cell.
        var isNested = cells.DistinctBy(cell => cell.Row).Count() == cells.Count
            || cells.DistinctBy(cell => cell.Column).Count() == cells.Count;
        return isNested ? 0 : cells.Count;
    }
}
