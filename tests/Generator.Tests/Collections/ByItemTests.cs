using System.Text.Json;

namespace MConvex.Generator.Tests.Collections;

public partial class ByItemTests
{
    private static readonly Shop Ayr = new("Ayr", 2);
    private static readonly Shop Bath = new("Bath", 5);

    [Fact]
    public void A_solution_is_read_by_item_and_as_pairs_in_item_order()
    {
        var solution = new Deliveries([Bath, Ayr]).Minimize().Solution;

        Assert.Equal(2, solution[Ayr]);
        Assert.Equal(5, solution[Bath with { }]);
        Assert.Equal([new(Bath, 5), new(Ayr, 2)], solution.ShopsByItem().ToArray());
        Assert.Equal(7, solution.SoFarByItem()[Ayr]);
        Assert.False(solution.ShopsByItem().TryGetValue(new("Cork", 1), out _));
        Assert.Contains(
            "was not in 'Shops'", Assert.Throws<KeyNotFoundException>(() => solution[new("Cork", 1)]).Message);
    }

    [Fact]
    public void Equal_items_are_told_apart_as_objects_or_refused()
    {
        Shop[] twins = [new("Ayr", 6), new("Ayr", 6)];

        var solution = new Deliveries(twins).Minimize().Solution;

        Assert.Equal([6, 3], twins.Select(twin => solution[twin]));
        Assert.Equal([6, 3], solution.ShopsByItem().Select(pair => pair.Value));
        Assert.Contains(
            "more than once", Assert.Throws<InvalidOperationException>(() => solution[new("Ayr", 6)]).Message);
    }

    [Fact]
    public void A_serialized_solution_has_only_its_targets() => Assert.Equal(
        """{"Shops":[2],"SoFar":[2]}""", JsonSerializer.Serialize(new Deliveries([Ayr]).Minimize().Solution));

    [Fact]
    public void A_dictionary_is_read_and_labelled_by_its_keys()
    {
        var model = new Orders();

        Assert.Equal(4, model.Minimize().Solution[Bath]);
        Assert.Equal("Wanted[1] (Bath)", model.CreateOracle().NameOf(1));
    }

    [Fact]
    public void A_target_keeps_a_name_that_reading_by_item_would_take()
    {
        var solution = new Namesakes().Minimize().Solution;

        Assert.Equal([1, 2], [solution.Item, solution.ShopsByItem]);
    }

    private sealed record Shop(string Name, int Wish);

    [LaminarConvex]
    private sealed partial class Deliveries(Shop[] shops)
    {
        [Elements] public Shop[] Shops { get; } = shops;
        [RunningTotal(nameof(Shops))] static Bounds SoFar(Shop shop) => Bounds.AtMost(9);
        [Cost(nameof(Shops))] static long Gap(Shop shop, long crates) => Math.Abs(crates - shop.Wish);
    }

    [SeparableConvex]
    private sealed partial class Orders
    {
        [Elements] public Dictionary<Shop, int> Wanted { get; } = new() { [Ayr] = 3, [Bath] = 4 };
        [Bounds(nameof(Wanted))] static Bounds Exact(KeyValuePair<Shop, int> order) => Bounds.Exactly(order.Value);
    }

    [SeparableConvex]
    private sealed partial class Namesakes
    {
        [Elements] public Shop[] Shops { get; } = [];
        [Element(1, 1)] public int Item { get; set; }
        [Element(2, 2)] public int ShopsByItem { get; set; }
    }
}
