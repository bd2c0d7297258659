using System.Text.Json.Nodes;

namespace MConvex.Samples.Tests;

public sealed class ClinicsTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public void The_census_counties_give_the_front_that_exact_fractions_give()
    {
        var (census, saved) = (Repository.PublicData("co-est2020.csv"), folder.PathOf("front.json"));
        var output = BuiltSample.Run("Clinics", census, "--save", saved).Succeeded();
        Assert.Contains("3,143 counties", output);
        Assert.Contains($"9,253 points, found by {Algorithm.Tree}", output);

        var costs = JsonNode.Parse(File.ReadAllText(saved))!["points"]!.AsArray()
            .ToDictionary(point => (int)point!["counts"]![0]!, point => (double)point!["cost"]!);
        Assert.Equal((9_392, 140), (costs.Keys.Max(), costs.Keys.Min()));
        (int Count, double Cost)[] exact =
        [
            (9_392, 5_598_446_497_767.913), (4_864, 7_342_943_840_485.214), (1_627, 17_921_542_742_083.82),
            (525, 52_554_423_939_695.07), (140, 355_543_746_188_809.25),
        ];
        Assert.All(exact, point =>
        {
            Assert.Equal(point.Cost, costs[point.Count], tolerance: 1e-12 * point.Cost);
            Assert.Contains(FormattableString.Invariant($"{point.Cost:N0}"), output);
        });
    }

    [Fact]
    public void With_no_file_it_says_that_the_counties_are_made_up_and_draws_them()
    {
        var (front, shifts) = (folder.PathOf("front.svg"), folder.PathOf("shifts.svg"));
        var page = folder.PathOf("front.html");
        var output = BuiltSample.Run("Clinics", "--save", front, "--save", page, "--shifts", shifts).Succeeded();
        Assert.Contains("made up", output);
        Assert.Contains("Clinic posts", File.ReadAllText(page));
        Assert.Contains("Knee: ", File.ReadAllText(front));
        Assert.Contains("others rise", File.ReadAllText(shifts));
    }
}
