namespace MConvex.Generator.Tests.Running;

public class ClinicsTests
{
    private static readonly County[] Counties =
    [
        new("Ohio", "Franklin", 1_300_001),
        new("Utah", "Kane", 70_003),
        new("Ohio", "Lake", 230_017),
        new("Utah", "Utah", 650_011),
    ];

    [Fact]
    public void The_front_matches_enumeration()
    {
        var expected = new Enumeration<double>(
            [.. Counties.Select(_ => (1, 12))],
            x => x.Sum() == 15 ? Counties.Select((county, at) => Math.Pow(county.People, 2) / x[at]).Sum() : null)
            .ParetoFront(at => at is 0 or 3);

        var front = new Clinics(Counties, 15).ParetoFront();

        Assert.Equal(expected.Select(point => point.Count), front.Select(point => point.Count));
        Assert.All(expected.Zip(front), pair => Assert.Equal(1, pair.Second.Cost / pair.First.Cost, 1e-12));
    }

    [Fact]
    public void A_solution_gives_items_in_order_and_groups_by_key()
    {
        var solution = new Clinics(Counties, 3_000).Minimize().Solution;

        Assert.Equal(4, solution.Counties.Count);
        Assert.Equal(1_800, solution.Counties[0] + solution.Counties[2]);
        Assert.Equal([new("Ohio", 1_800), new KeyValuePair<string, long>("Utah", 1_200)], solution.State);
        Assert.Equal(3_000, solution.Posts);
    }

    [Fact]
    public void A_null_collection_or_item_is_named()
    {
        var collection = Assert.Throws<InvalidModelException>(() => new Clinics(null!, 3).Minimize());
        var item = Assert.Throws<InvalidModelException>(() => new Clinics([Counties[0], null!], 3).Minimize());

        Assert.Contains("Counties", collection.Message, StringComparison.Ordinal);
        Assert.Contains("Counties[1]", item.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_oracle_allocates_nothing() =>
        OracleAssert.AllocatesNothing<double, Clinics.Oracle>(new Clinics(Counties, 15).CreateOracle());
}
