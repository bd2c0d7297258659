using MConvex.Samples;

/// <summary>Reads a row for each month, or for each month and product where the file names products.</summary>
internal static class OrderTable
{
    /// <summary>The batches, month by month in the order that the months first appear.</summary>
    public static List<Batch> Read(Table table)
    {
        var rows = (table.First().Has("Product") ? table.NamedBy("Month", "Product") : table.NamedBy("Month"))
            .WithNoSumOf("Orders", "Capacity");
        var due = rows.Select(ProductOf).Distinct().ToDictionary(product => product, _ => 0L);
        var batches = new List<Batch>();
        foreach (var rowsOfMonth in rows.GroupBy(row => row.Text("Month")))
        {
            var month = MonthOf(rowsOfMonth);

            // Stock is priced at each batch, so a month with no batch would store for nothing.
            if (due.Keys.Except(rowsOfMonth.Select(ProductOf)).FirstOrDefault() is { } absent)
                throw rowsOfMonth.First().Error($"{month.Name} has no row for {absent}. Add one, with 0 orders.");

            foreach (var row in rowsOfMonth)
            {
                var product = ProductOf(row);
                due[product] = checked(due[product] + row.Whole("Orders"));
                batches.Add(new Batch(product, month, due[product], row.Number("Unit cost")));
            }
        }

        return batches;
    }

    private static string ProductOf(Row row) => row.Has("Product") ? row.Text("Product") : "";

    private static Month MonthOf(IGrouping<string, Row> rows)
    {
        // A spreadsheet with merged cells gives the capacity on the month's first row only.
        var first = rows.First();
        var capacity = first.Whole("Capacity");
        if (rows.FirstOrDefault(row => !row.IsEmpty("Capacity") && row.Whole("Capacity") != capacity) is { } other)
            throw other.Error("Capacity", $"differs from line {first.Line}. The products share one for the month.");
        return new Month(rows.Key, capacity, Surcharge: 0.5m * rows.Min(row => row.Number("Unit cost")));
    }
}
