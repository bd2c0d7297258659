using System.Globalization;
using CsvHelper;

namespace MConvex.Reports.Tests;

public sealed class CsvTests
{
    [Fact]
    public void A_pareto_front_has_a_row_for_each_point() => Assert.Equal(
        "\uFEFFCost,Count,Price,Change,Hired,Own\r\n"
        + "-2.0,3,0,,3,0\r\n"
        + "-0.5,2,1.5,\"Hired -1, Own +1\",2,1\r\n"
        + "4.0,1,4.5,\"Hired -1, Own +1\",1,2\r\n"
        + "11.5,0,7.5,\"Hired -1, Own +1\",0,3\r\n",
        Fronts.Pair(units => (1.5m * units * units) - 2).Text(ReportFormat.Csv));

    [Fact]
    public void A_lexicographic_front_has_a_column_for_each_rank() => Assert.Equal(
        [
            ["Cost", "Count of E0", "Count of E1", "Price", "Change", "E0", "E1", "E2"],
            ["0", "1", "0", "0", "", "1", "0", "0"],
            ["1", "0", "1", "1", "E0 -1, E1 +1", "0", "1", "0"],
            ["2", "0", "0", "1", "E1 -1, E2 +1", "0", "0", "1"],
        ],
        Rows(Fronts.Ladder(2)));

    [Fact]
    public void A_large_model_has_no_column_for_each_element() =>
        Assert.All(Rows(Fronts.Wide(51, 20).ToReport()), row => Assert.Equal(4, row.Length));

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData(" -2+3", "' -2+3")]
    [InlineData("a;+1", "a;'+1")]
    [InlineData("Doña \"Ana\", NM\nUS", "Doña \"Ana\", NM\nUS")]
    public void A_name_stays_text(string name, string cell)
    {
        var rows = Rows(Fronts.Pair(units => units, counted: name));
        Assert.Equal(cell, rows[0][4]);
        Assert.Equal($"{cell} -1, Own +1", rows[2][3]);
    }

    [Fact]
    public void Headings_are_distinct() =>
        Assert.Equal(["cost (2)", "Cost (3)"], Rows(Fronts.Pair(units => units, "cost", "Cost"))[0][4..]);

    private static List<string[]> Rows(FrontReport report)
    {
        using var parser = new CsvParser(
            new StringReader(report.Text(ReportFormat.Csv)[1..]), CultureInfo.InvariantCulture);
        var rows = new List<string[]>();
        while (parser.Read())
            rows.Add(parser.Record!);
        return rows;
    }
}
