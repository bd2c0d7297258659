using MConvex.Generator.Tests.Compiling;
using Microsoft.CodeAnalysis;

namespace MConvex.Generator.Tests.Textbook;

/// <summary>Costs in their usual written forms, on a short range and a long one, against trying every split.</summary>
public class TextbookTests
{
    private static readonly Lazy<TextbookModels> Models = new(() => new());

    private static readonly int[] Sizes = [80, 6_000];

    private static readonly string[] NotConvex =
    [
        "ChanceOfWaiting", "SquareRootStaffing", "Stockout", "PooledSafetyStock", "AllUnitsDiscount", "WholePallets",
        "DecliningBlock", "RoundedBill", "ValvePoints", "StartUp",
    ];

    private static readonly string[] InFloat = ["LineLoss", "BatteryWear"];

    public static TheoryData<string, int> ConvexCases => OnEachSize(Convex);

    public static TheoryData<string, int> NotConvexCases => OnEachSize(NotConvex);

    private static IEnumerable<string> Convex => TextbookModels.Costs.Select(cost => cost.Name).Except(NotConvex);

    [Fact]
    public async Task No_convex_cost_fails_the_build()
    {
        var errors = (await Build.Analyze(Models.Value.Generated))
            .Where(found => found.Severity is DiagnosticSeverity.Error || found.Id is "AD0001")
            .Select(found => found.ToString());

        Assert.All(errors, error => Assert.Matches($"MCX012: '({string.Join('|', NotConvex)})'", error));
    }

    [Theory]
    [MemberData(nameof(ConvexCases))]
    public void A_convex_cost_gives_the_least_of_all_splits(string cost, int size)
    {
        var tables = Models.Value.Tabulate(cost, size);
        foreach (var total in new[] { size * 3 / 4, size * 7 / 5 })
        {
            var least = Enumerable.Range(0, size + 1).Where(first => total - first >= 0 && total - first <= size)
                .Min(first => tables[0][first] + tables[1][total - first]);

            var found = Models.Value.Solve(cost, size, total);

            // Where a cost is a difference of large terms, its own rounding is in the size of those terms.
            var largest = tables.SelectMany(table => table).Where(double.IsFinite).Max(Math.Abs);
            var slack = InFloat.Contains(cost) ? 1e-6 * Math.Abs(least) : 1e-12 * largest;
            Assert.Equal(least, tables[0][found.First] + tables[1][total - found.First], slack);
            Assert.Equal(least, found.Cost, slack);
        }
    }

    [Theory]
    [MemberData(nameof(NotConvexCases))]
    public void Any_other_is_refused(string cost, int size) => Assert.Contains(
        "not convex", Assert.Throws<InvalidModelException>(() => Models.Value.Solve(cost, size, size)).Message);

    private static TheoryData<string, int> OnEachSize(IEnumerable<string> costs)
    {
        var cases = new TheoryData<string, int>();
        foreach (var cost in costs)
        {
            foreach (var size in Sizes)
                cases.Add(cost, size);
        }

        return cases;
    }
}
