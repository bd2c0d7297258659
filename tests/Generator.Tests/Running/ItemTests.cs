namespace MConvex.Generator.Tests.Running;

public partial class ItemTests
{
    [Fact]
    public void An_item_is_shown_with_whatever_names_it()
    {
        var oracle = new Labelled().CreateOracle();

        Assert.Equal(
            ["Towns[0] (Bath)", "Days[0] (Friday)", "Parts[0] (-7)", "Nameless[0]"],
            Enumerable.Range(0, oracle.ElementCount).Select(oracle.NameOf));
    }

    [Fact]
    public void The_tagged_overload_is_called_and_not_a_closer_one() => Assert.Equal(2, new Labelled().Minimize().Cost);

    [Fact]
    public void A_private_model_shows_its_groups_under_private_keys() =>
        Assert.Equal(2, new Labelled().Minimize().Solution.Supplier[new Part(-7)]);

    private sealed record Part(int Id);

    [LaminarConvex]
    private sealed partial class Labelled
    {
        [Elements] public string[] Towns { get; } = ["Bath"];
        [Elements] public List<DayOfWeek> Days { get; } = [DayOfWeek.Friday];
        [Elements] public Part[] Parts { get; } = [new(-7)];
        [Elements] public double[] Nameless { get; } = [0.5];

        [Bounds(nameof(Towns)), Bounds(nameof(Days)), Bounds(nameof(Parts)), Bounds(nameof(Nameless))]
        public static Bounds Two => Bounds.Exactly(2);

        [GroupBy(nameof(Parts))] public static Part Supplier(Part part) => part;

        [Cost(nameof(Towns))] public static long Rent(object town, long rooms) => rooms;
        public static long Rent(string town, long rooms) => town.Length * rooms;
    }
}
