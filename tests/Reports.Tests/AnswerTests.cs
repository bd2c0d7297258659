using System.Text;

namespace MConvex.Reports.Tests;

public sealed class AnswerTests
{
    [Fact]
    public void The_csv_has_a_row_for_each_element() => Assert.Equal(
        "\uFEFFElement,Region,Amount,Baseline,Change\r\n"
        + "All[0] (Oslo),East,10,25,-15\r\n"
        + "All[1] (Bergen),West,11,4,7\r\n"
        + "All[2] (Voss),West,10,2,8\r\n",
        Text(new Shops().Minimize().ToReport(), ReportFormat.Csv));

    [Fact]
    public void The_json_has_every_cost() => Assert.Equal(
        """
        {"formatVersion":1,"kind":"answer","costType":"long","costNames":["Unevenness","Rent"],"heldCosts":[321],
        "cost":265,"isUnique":true,"elements":["All[0] (Oslo)","All[1] (Bergen)","All[2] (Voss)"],
        "baseline":[25,4,2],"amounts":[10,11,10]}
        """.ReplaceLineEndings(""),
        Text(new Shops().Minimize().ToReport(), ReportFormat.Json));

    [Fact]
    public void An_answer_under_a_limit_has_its_count() => Assert.Contains(
        "\"cost\":18,\"count\":0", Text(new Roster().CheapestWithCountAtMost(0).ToReport(), ReportFormat.Json));

    [Fact]
    public void A_ranked_answer_has_its_counts()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Park", rank: 1);
        builder.Element("Pavement", Bounds.AtMost(3), rank: 5);
        builder.Total(Bounds.Exactly(4));
        var report = builder.Build().CheapestWithLeastCounts().ToReport();
        Assert.Contains("\"ranks\":[1,5],\"counts\":[1,3]", Text(report, ReportFormat.Json));
    }

    [Fact]
    public void Names_of_elements_and_of_groups_stay_text()
    {
        var builder = new LaminarBuilder<long>();
        builder.Group("@all", [builder.Element("=cmd", new(-2, -2))]);
        Assert.EndsWith("\r\n'=cmd,'@all,-2\r\n", Text(builder.Build().Minimize().ToReport(), ReportFormat.Csv));
    }

    [Fact]
    public void An_answer_is_no_chart()
    {
        var report = new Shops().Minimize().ToReport();
        Assert.Contains(".csv or .json", Assert.Throws<ArgumentException>(() => report.Save("plan.svg")).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => report.Write(Stream.Null, ReportFormat.Html));
    }

    private static string Text(AnswerReport report, ReportFormat format) =>
        Encoding.UTF8.GetString(Fronts.Bytes(report.Write, format));
}
