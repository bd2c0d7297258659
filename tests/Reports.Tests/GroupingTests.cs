using MConvex.Reports.Page;
using MConvex.Reports.Views;

namespace MConvex.Reports.Tests;

public sealed class GroupingTests
{
    [Fact]
    public void Keys_go_by_their_names() => Assert.Equal(
        ["Nurse: Ann Bo Cy", "Day: Monday Tuesday Friday"], Describe(new Roster().Minimize().Amounts));

    [Fact]
    public void Keys_with_one_name_are_told_apart() => Assert.Equal(
        ["Ann [0]", "Ann [1]", "Bo"], KeyNames.Of(["Ann", "Ann", "Bo"]));

    [Fact]
    public void Named_rows_and_columns_come_apart_whatever_their_order() => Assert.Equal(
        ["Group: Row 0 Row 1 Row 2", "Group 2: Column 0 Column 1 Column 2"], Describe(Fronts.Misfit()[0].Amounts));

    [Fact]
    public void An_array_has_rows_and_columns() => Assert.Equal(
        ["Shelf: top low", "Bins row: 0 1", "Bins column: 0 1 2"], Describe(new Shelves().Minimize().Amounts));

    [Fact]
    public void Arcs_are_grouped_by_their_ends()
    {
        var builder = new NetworkBuilder<long>();
        var plant = builder.Balance("Plant", Bounds.Exactly(-2));
        var depot = builder.Balance("Depot");
        builder.Arc("Haul", plant, depot);
        builder.Arc("Sell", depot, null);
        Assert.Equal(["From: Plant Depot", "To: Depot"], Describe(builder.Build().Minimize().Amounts));
    }

    [Fact]
    public void Nested_groups_make_columns_but_no_grid_and_a_long_chain_is_cut_short()
    {
        var builder = new LaminarBuilder<long>();
        var chain = builder.Element("Start", Bounds.Exactly(1));
        for (var link = 1; link <= 2_000; link++)
            chain = builder.Group($"G{link}", [chain, builder.Element($"E{link}", Bounds.Exactly(1))]);
        var amounts = builder.Build().Minimize().Amounts;

        Assert.Equal(["Group: G1", "Group 2: G2", "Group 3: G3"], Describe(amounts));
        Assert.Null(GridAxes.Find(Grouping.AllOf(amounts)));
    }

    private static IEnumerable<string> Describe(Allocation amounts) =>
        Grouping.AllOf(amounts).Select(grouping => $"{grouping.Name}: {string.Join(' ', grouping.Keys)}");
}
