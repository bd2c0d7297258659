namespace MConvex.Tests.Matroids;

/// <summary>The examples of docs/oracles.md.</summary>
public sealed class MatroidExamples
{
    [Fact]
    public void Partition_picks_a_panel()
    {
        // begin-snippet: matroid-panel
        (string Name, string Firm, decimal Fee, bool Flies)[] speakers =
        [
            ("Ada", "Acme", 400m, true), ("Ben", "Acme", 650m, false),
            ("Cleo", "Bolt", 300m, true), ("Dev", "Core", 900m, false),
        ];
        var panels = Matroid.Partition(speakers, speaker => speaker.Firm, atMost: firm => 1)
            .IndependentSets(Bounds.Exactly(2))
            .WithCost(speaker => speaker.Fee, counted: speaker => speaker.Flies);

        var oneFlight = panels.CheapestWithCountAtMost(1); // costs 950
        var names = oneFlight.Solution.Select(speaker => speaker.Name); // Ben, Cleo
        // end-snippet

        Assert.Equal(950m, oneFlight.Cost);
        Assert.Equal(["Ben", "Cleo"], names);
    }

    [Fact]
    public void Transversal_gives_each_chosen_item_a_slot()
    {
        var rota = Matroid.Transversal(["MT", "M", "T", "TW"], days => days);
        var staff = rota.Bases().WithCost(days => days == "T" ? 9 : 1).Minimize().Solution;
        Assert.Equal([("MT", 'T'), ("M", 'M'), ("TW", 'W')], rota.Assign(staff));
    }

    [Fact]
    public void Intersection_matches_drivers_to_routes()
    {
        // begin-snippet: matroid-intersection
        (string Driver, string Route, long Minutes)[] offers =
            [("Ada", "North", 30), ("Ada", "South", 35), ("Ben", "North", 40), ("Ben", "South", 70)];
        var oneRouteEach = Matroid.Partition(offers, offer => offer.Driver, _ => 1).IndependentSets();
        var everyRouteOnce = Matroid.Partition(offers, offer => offer.Route, _ => 1).Bases();

        var best = MatroidIntersection.Minimize(
            oneRouteEach.WithCost(offer => offer.Minutes).CreateOracle(),
            everyRouteOnce.WithCost(_ => 0).CreateOracle());
        var taken = offers.Where((_, position) => best.Solution[position] == 1); // Ada South, Ben North: 75
        // end-snippet

        Assert.Equal(75, best.Cost);
        Assert.Equal([offers[1], offers[2]], taken);
    }
}
