using System.Text.Json.Nodes;

namespace MConvex.Reports.Tests;

/// <summary>Corners, priorities and moves in CSV and JSON.</summary>
public sealed class ObjectiveTableTests
{
    [Fact]
    public void Corners_have_the_price_and_the_shifts_of_the_whole_step()
    {
        var report = Fronts.Corners().ToReport();
        Assert.Equal(
            "5000000,2000000,2000000,\"Hired -1000000, At 3 +1000000\",2000000,1000000,0,0",
            report.Text(ReportFormat.Csv).Split("\r\n")[2]);
        Assert.Contains("\"knee\":2,\"isCornersOnly\":true,\"mayHaveGaps\":false", report.Text(ReportFormat.Json));
        Assert.Contains("\"mayHaveGaps\":true", Fronts.Misfit().ToReport().Text(ReportFormat.Json));
    }

    [Fact]
    public void Held_costs_and_the_baseline_are_written_and_elements_keep_their_full_names()
    {
        var report = new Shops().ParetoFront().ToReport();
        Assert.StartsWith(
            "\uFEFFCost,Count,Cost of Unevenness,Price,Change,All[0] (Oslo),All[1] (Bergen),All[2] (Voss)\r\n"
            + "265,15,321,0,,10,11,10\r\n",
            report.Text(ReportFormat.Csv));
        Assert.Contains("\"costNames\":[\"Unevenness\",\"Rent\"],\"heldCosts\":[321]", report.Text(ReportFormat.Json));
        Assert.Contains("\"All[2] (Voss)\"],\"baseline\":[25,4,2]", report.Text(ReportFormat.Json));
    }

    [Fact]
    public void Every_corner_of_two_costs_can_be_rebuilt()
    {
        var front = new Shops().CostCorners();
        var json = JsonNode.Parse(front.ToReport().Text(ReportFormat.Json))!;
        var amounts = json["firstAmounts"]!.AsArray().GetValues<long>().ToArray();
        Assert.Equal("costs", (string?)json["kind"]);
        Assert.Equal(front.Count, json["points"]!.AsArray().Count);
        foreach (var (corner, written) in front.Zip(json["points"]!.AsArray()))
        {
            foreach (var shift in written!["shifts"]!.AsArray())
                amounts[(int)shift!["element"]!] += (long)shift["units"]!;
            Assert.Equal(corner.Amounts, amounts);
            Assert.Equal(corner.Costs, [(long)written["secondCost"]!, (long)written["cost"]!]);
        }

        Assert.StartsWith("\uFEFFCost,Cost of Unevenness,Price,", front.ToReport().Text(ReportFormat.Csv));
    }
}
