namespace MConvex.Samples.Tests.Docs;

// begin-snippet: grid-model
public sealed record Lane(string Depot, string Shop, long Rate)
{
    public string Name => $"{Depot}→{Shop}";
}

[NetworkConvex]
public partial class Transport(Lane[] lanes, Dictionary<string, int> stock, Dictionary<string, int> orders)
{
    // The cells of the table. Each further pallet on a lane costs more.
    [Elements] public Lane[] Lanes { get; } = lanes;
    [Cost(nameof(Lanes))] static long Freight(Lane lane, long pallets) => lane.Rate * pallets + pallets * pallets;

    // Its rows.
    [GroupBy(nameof(Lanes))] static string Depot(Lane lane) => lane.Depot;
    [Bounds(nameof(Depot))] Bounds InStock(string depot) => Bounds.AtMost(stock[depot]);

    // Its columns.
    [GroupBy(nameof(Lanes))] static string Shop(Lane lane) => lane.Shop;
    [Keys(nameof(Shop))] IEnumerable<string> AllShops => orders.Keys;
    [Bounds(nameof(Shop))] Bounds Ordered(string shop) => Bounds.Exactly(orders[shop]);

    // The second objective: as few pallets on these lanes as possible.
    public Func<Lane, bool> IsAvoided { get; init; } = lane => lane.Depot == "Malmö";
    [Counted(nameof(Lanes))] bool Avoided(Lane lane) => IsAvoided(lane);
}
// end-snippet

public sealed class RowsAndColumnsTests
{
    // begin-snippet: grid-data
    static readonly Lane[] Lanes =
    [
        new("Oslo", "Bergen", Rate: 10), new("Oslo", "Bodø", Rate: 22), new("Oslo", "Moss", Rate: 4),
        new("Trondheim", "Bergen", Rate: 15), new("Trondheim", "Bodø", Rate: 12),
        new("Malmö", "Bergen", Rate: 13), new("Malmö", "Moss", Rate: 3),
    ];

    static readonly Dictionary<string, int> Stock = new() { ["Oslo"] = 7, ["Trondheim"] = 8, ["Malmö"] = 9 };
    static readonly Dictionary<string, int> Orders = new() { ["Bergen"] = 6, ["Bodø"] = 5, ["Moss"] = 6 };
    // end-snippet

    [Fact]
    public void The_minimum_is_as_the_page_says()
    {
        // begin-snippet: grid-minimize
        var model = new Transport(Lanes, Stock, Orders);
        var best = model.Minimize();
        long fromOslo = best.Solution.Depot["Oslo"];
        var used = best.Solution.LanesByItem().Where(lane => lane.Value > 0);
        // end-snippet

        Assert.Equal(fromOslo, used.Where(lane => lane.Key.Depot == "Oslo").Sum(lane => lane.Value));
        RequireOnPage(best.ToString());
    }

    [Fact]
    public void The_front_is_as_the_page_says() =>
        RequireOnPage(new Transport(Lanes, Stock, Orders).ParetoFront().ToString());

    [Fact]
    public void A_count_that_does_not_fit_has_the_corners_that_the_page_shows()
    {
        // begin-snippet: grid-corners
        var scattered = new Transport(Lanes, Stock, Orders) { IsAvoided = lane => lane.Rate >= 13 };
        var corners = scattered.ParetoCorners();
        // end-snippet

        Assert.Contains("ParetoCorners()", Assert.ThrowsAny<Exception>(() => scattered.ParetoFront()).Message);
        RequireOnPage(corners.ToString());
    }

    [Theory]
    [InlineData("Bodø", 16)]
    [InlineData("Alta", 1)]
    public void The_conflicts_are_as_the_page_says(string shop, int pallets)
    {
        var model = new Transport(Lanes, Stock, new(Orders) { [shop] = pallets });
        RequireOnPage(Assert.Throws<InfeasibleException>(() => model.Minimize()).Message.Split(". ")[0]);
    }

    private static void RequireOnPage(string output) => Page.Require("docs/rows-and-columns.md", output);
}
