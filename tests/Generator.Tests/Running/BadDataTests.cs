namespace MConvex.Generator.Tests.Running;

public partial class BadDataTests
{
    private const long Trillion = 1_000_000_000_000;

    [Fact]
    public void Too_few_posts_are_explained_as_a_sentence_and_as_data()
    {
        County[] counties =
            [.. Enumerable.Range(0, 3143).Select(county => new County($"S{county % 50}", $"C{county}", 1000))];

        var failure = Assert.Throws<InfeasibleException>(() => new Clinics(counties, 100).ParetoFront());

        Assert.Equal("'Posts' is 100, but the lower bounds of 'Counties' add up to 3,143.", failure.Message);
        Assert.Equal(new ConflictingBound("Counties", 7, "Counties[7] (C7)", Bounds.AtLeast(1)), failure.Conflict[8]);
    }

    [Fact]
    public void Crossing_groupings_name_two_keys_and_an_item() => Assert.StartsWith(
        "'Zone[North]' and 'Owner[Ann]' cross: both hold 'Shops[0] (a)', but only the first holds 'Shops[1] (b)'",
        Failure(new("a", "North", "Ann"), new("b", "North", "Bob"), new("c", "South", "Ann")),
        StringComparison.Ordinal);

    [Fact]
    public void Groupings_that_nest_are_accepted()
    {
        var chain = new Chain([new("a", "North", "Ann"), new("b", "North", "Bob"), new("c", "South", "Cy")], 3);
        Assert.Equal(3, chain.Minimize().Cost);
    }

    [Fact]
    public void An_exception_from_a_member_names_it_and_the_item() => Assert.StartsWith(
        "'Zone' for 'Shops[1] (b)' threw NullReferenceException",
        Failure(new("a", "North", "Ann"), new("b", null!, "Bob")),
        StringComparison.Ordinal);

    [Theory]
    [InlineData(10, "'Rent' for 'Shops[1] (b)' is not convex: unit 1 costs -2 but unit 2 only -6.")]
    [InlineData(100_000, "'Rent' for 'Shops[1] (b)' is not convex: ")]
    public void Data_that_breaks_a_proof_names_the_method_and_the_item(long stock, string message)
    {
        var model = new Chain([new("a", "North", "Ann"), new("b", "North", "Ann", Rate: -2)], stock);

        Assert.StartsWith(
            message, Assert.Throws<InvalidModelException>(() => model.Minimize()).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(999)]
    public void Squares_that_fit_only_near_a_distant_target_are_solved(long rate)
    {
        Shop[] shops = [new("a", "N", "A", rate, Target: Trillion / 3), new("b", "N", "A", rate, Target: Trillion / 7)];

        var minimum = new Chain(shops, shops.Sum(shop => shop.Target) + 10).Minimize();

        Assert.Equal((50 * rate, Convexity.Proved), (minimum.Cost, minimum.Info.Convexity));
    }

    [Fact]
    public void Squares_that_cannot_fit_are_an_overflow_by_name()
    {
        var model = new Chain([new("a", "N", "A"), new("b", "N", "A")], Trillion);

        Assert.StartsWith(
            "'Rent' for 'Shops[0] (a)' overflows above 3,037,000,499",
            Assert.Throws<OverflowException>(() => model.Minimize()).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void One_model_is_solved_from_several_threads_and_its_front_outlives_its_data()
    {
        List<County> counties =
            [.. Enumerable.Range(1, 200).Select(county => new County($"S{county % 9}", $"C{county}", county * 5003))];
        var model = new Clinics(counties, 900);
        var front = model.ParetoFront();
        var (table, last) = (front.ToString(), model.CheapestWithCount(front[^1].Count).Solution.Counties.ToArray());

        Parallel.For(0, 12, _ => Assert.Equal(table, model.ParetoFront().ToString()));
        counties.Clear();

        Assert.Equal(table, front.ToString());
        Assert.Equal(last, front[^1].Solution.Counties);
        Assert.Equal(9, front[^1].Solution.State.Count);
    }

    private static string Failure(params Shop[] shops) =>
        Assert.Throws<InvalidModelException>(() => new Chain(shops, 3).Minimize()).Message;

    private sealed record Shop(string Name, string Zone, string Owner, long Rate = 1, long Target = 0);

    [LaminarConvex]
    private sealed partial class Chain(Shop[] shops, long stock)
    {
        [Elements] public Shop[] Shops => shops;
        [Total] public long Stock => stock;

        [Cost(nameof(Shops))] static long Rent(Shop shop, long x) => shop.Rate * (x - shop.Target) * (x - shop.Target);
        [GroupBy(nameof(Shops))] static string Zone(Shop shop) => shop.Zone.Trim();
        [GroupBy(nameof(Shops))] static string Owner(Shop shop) => shop.Owner;
    }
}
