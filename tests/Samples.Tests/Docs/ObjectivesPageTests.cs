namespace MConvex.Samples.Tests.Docs.Objectives;

// begin-snippet: power-model
[SeparableConvex]
public partial class Power
{
    [Element(0, 40)] public int Wind { get; set; }
    [Element(0, 60)] public int Gas { get; set; }
    [Element(0, 80)] public int Coal { get; set; }
    [Total] public int Demand { get; init; } = 90;

    [Cost(nameof(Gas), Priority = 1)] static long GasEmissions(int output) => 4L * output;
    [Cost(nameof(Coal), Priority = 1)] static long CoalEmissions(int output) => 9L * output;

    [Cost(nameof(Wind))] static long WindPrice(int output) => 80L * output;
    [Cost(nameof(Gas))] static long GasPrice(int output) => 70L * output;
    [Cost(nameof(Coal))] static long CoalPrice(int output) => 40L * output;
}
// end-snippet

// begin-snippet: depots-model
public sealed record Depot(string Name, int Today);

[SeparableConvex]
public partial class Vans(Depot[] depots)
{
    [Elements] public Depot[] Depots { get; } = depots;
    [Total] public int Fleet => Depots.Sum(depot => depot.Today);

    [Baseline(nameof(Depots))] static int Today(Depot depot) => depot.Today;
    [Cost(nameof(Depots))] static long Unevenness(long vans) => vans * vans;
}
// end-snippet

public class ObjectivesPageTests
{
    private static readonly string Page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "objectives.md"));

    [Fact]
    public void The_page_shows_what_the_model_prints()
    {
        var model = new Power();
        object[] results = [model.Minimize(), model.CostCorners(), model.Explain(model.Minimize())];

        Assert.All(results, result => Assert.Contains($"{result}".ReplaceLineEndings("\n"), Page));
    }

    [Fact]
    public void The_best_plan_within_three_moves_lists_them()
    {
        // begin-snippet: depots-moves
        var vans = new Vans([new("Depot A", 11), new("Depot B", 6), new("Depot C", 1)]);
        var best = vans.CheapestWithCountAtMost(3);
        var moves = best.Amounts.MovesFromBaseline().ToString(); // Depot A −3, Depot C +3
        // end-snippet

        Assert.Equal("Depot A −3, Depot C +3", moves);
    }
}
