namespace MConvex.Samples.Tests.Docs;

// begin-snippet: tutorial-model
public sealed record Shop(string Name, string Region, int Demand, long Margin, bool ByAir);

[LaminarConvex]
public partial class Delivery(IReadOnlyList<Shop> shops, int pallets)
{
    // What is chosen: an amount for each shop, adding up to the pallets in stock.
    [Elements] public IReadOnlyList<Shop> Shops { get; } = shops;
    [Total] public int Pallets { get; } = pallets;
    [Bounds(nameof(Shops))] static Bounds Shelves(Shop shop) => new(1, shop.Demand);

    // What it costs: each missing pallet hurts more than the one before.
    [Cost(nameof(Shops))]
    static long LostSales(Shop shop, long sent) => shop.Margin * (shop.Demand - sent) * (shop.Demand - sent);

    // A limit on several shops together.
    [GroupBy(nameof(Shops))] static string Region(Shop shop) => shop.Region;
    [Bounds(nameof(Region))] static Bounds Depot => Bounds.AtMost(12);

    // The second objective: as few pallets by air as possible.
    [Counted(nameof(Shops))] static bool Flown(Shop shop) => shop.ByAir;
}
// end-snippet

public class TutorialTests
{
    // begin-snippet: tutorial-data
    static readonly Shop[] Shops =
    [
        new("Bergen", "West", Demand: 9, Margin: 3, ByAir: false),
        new("Stavanger", "West", Demand: 7, Margin: 2, ByAir: false),
        new("Bodø", "North", Demand: 8, Margin: 1, ByAir: false),
        new("Tromsø", "North", Demand: 8, Margin: 5, ByAir: true),
    ];
    // end-snippet

    [Fact]
    public void The_minimum_is_as_the_tutorial_says()
    {
        // begin-snippet: tutorial-minimize
        var model = new Delivery(Shops, pallets: 20);
        var best = model.Minimize();
        long toBergen = best.Solution[Shops[0]];
        long toNorth = best.Solution.Region["North"];
        // end-snippet

        Assert.Equal((7, 9), (toBergen, toNorth));
        RequireOnPage(best.ToString());
    }

    [Fact]
    public void The_front_is_as_the_tutorial_says()
    {
        var model = new Delivery(Shops, pallets: 20);

        // begin-snippet: tutorial-front
        var front = model.ParetoFront();
        var knee = front.Knee();                     // where it starts to get dear
        var priced = front.BestAt(40);               // if each flown pallet cost 40 more
        var capped = model.CheapestWithCountAtMost(3);
        var afforded = model.LeastCountWithin(budget: 100);
        // end-snippet

        Assert.Equal([4, 3, 3, 5], [knee.Count, priced.Count, capped.Count, afforded.Count]);
        RequireOnPage(front.ToString());
    }

    [Fact]
    public void The_explanation_is_as_the_tutorial_says()
    {
        var model = new Delivery(Shops, pallets: 20);
        RequireOnPage(model.Explain(model.Minimize()).ToString());
    }

    [Fact]
    public void The_conflict_is_as_the_tutorial_says() =>
        RequireOnPage(Assert.Throws<InfeasibleException>(() => new Delivery(Shops, pallets: 30).Minimize()).Message);

    [Fact]
    public void Long_work_is_watched_stopped_and_checked()
    {
        var model = new Delivery(Shops, pallets: 20);

        // begin-snippet: options
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var options = new SolveOptions { Progress = new Progress<SolveProgress>(now => Console.WriteLine(now.Points)) };

        var firstThree = model.StreamParetoFront(options, timeout.Token).Take(3).ToList();
        var check = model.Verify(model.ParetoFront());
        // end-snippet

        Assert.Equal((3, true), (firstThree.Count, check.Passed));
    }

    private static void RequireOnPage(string output) => Page.Require("docs/tutorial.md", output);
}
