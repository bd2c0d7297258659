using System.Text.Json.Nodes;

namespace MConvex.Reports.Tests;

public sealed class JsonTests
{
    [Fact]
    public void Version_1_keeps_its_shape() => Assert.Equal(
        JsonNode.Parse("""
            {
              "formatVersion": 1, "kind": "lexicographic", "costType": "long", "countNames": ["E0"], "ranks": [0],
              "elements": ["E0", "E1"], "firstAmounts": [1, 0],
              "points": [
                { "cost": 0, "counts": [1], "price": 0, "shifts": [] },
                { "cost": 1, "counts": [0], "price": 1,
                  "shifts": [{ "element": 0, "units": -1 }, { "element": 1, "units": 1 }] }
              ]
            }
            """)!.ToJsonString(),
        Fronts.Ladder(1).Text(ReportFormat.Json));

    [Fact]
    public void Every_solution_can_be_rebuilt()
    {
        var front = Fronts.Wide(12, 60);
        var json = Parse(front.ToReport());
        var amounts = json["firstAmounts"]!.AsArray().GetValues<long>().ToArray();
        Assert.Equal("pareto", (string?)json["kind"]);
        Assert.Equal(front.Knee().Count, front[(int)json["knee"]!].Count);
        Assert.Equal(front.Count, json["points"]!.AsArray().Count);
        foreach (var (point, written) in front.Zip(json["points"]!.AsArray()))
        {
            foreach (var shift in written!["shifts"]!.AsArray())
                amounts[(int)shift!["element"]!] += (long)shift["units"]!;
            Assert.Equal(point.Solution, amounts);
            Assert.Equal((point.Cost, point.Count), ((long)written["cost"]!, (long)written["counts"]![0]!));
        }
    }

    [Fact]
    public void Costs_keep_every_digit()
    {
        Assert.Equal((1L << 60) + 1, (long)SecondCost(Fronts.Pair(units => (1L << 60) + units)));
        Assert.Equal(1m / 3, (decimal)SecondCost(Fronts.Pair(units => 1m / 3 * units * units)));
        Assert.Equal(1e-30 / 3, (double)SecondCost(Fronts.Pair(units => 1e-30 / 3 * units * units)));

        static JsonNode SecondCost(FrontReport report) => Parse(report)["points"]![1]!["cost"]!;
    }

    [Fact]
    public void Names_come_back_and_cannot_end_a_script()
    {
        var report = Fronts.Pair(units => units, "</script> \"東京\"\n", "half \uD83D");
        Assert.Equal(["</script> \"東京\"\n", "half \uFFFD"], Parse(report)["elements"]!.AsArray().GetValues<string>());
        Assert.DoesNotContain("<", report.Text(ReportFormat.Json));
    }

    private static JsonNode Parse(FrontReport report) => JsonNode.Parse(report.Text(ReportFormat.Json))!;
}
