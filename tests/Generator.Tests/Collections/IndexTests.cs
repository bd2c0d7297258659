using MConvex.Generator.Tests.Models;

namespace MConvex.Generator.Tests.Collections;

public partial class IndexTests
{
    [Fact]
    public void A_matrix_with_holes_is_an_assignment()
    {
        var model = new Pairing(new long?[,] { { 9, null }, { 4, 3 }, { null, 7 } });

        var minimum = model.Minimize();

        Assert.Equal(11, minimum.Cost);
        Assert.Equal([0, 0, 1, 0, 0, 1], minimum.Solution.Hours);
        Assert.Equal(1, minimum.Solution[2, 1]);
        Assert.Equal(
            [(1, 0), (2, 1)], minimum.Solution.HoursByItem().Where(cell => cell.Value > 0).Select(cell => cell.Key));
        Assert.Throws<KeyNotFoundException>(() => minimum.Solution[0, 2]);
        Assert.Equal("Hours[2,0]", model.CreateOracle().NameOf(4));
    }

    [Fact]
    public void Every_kind_of_method_gets_the_place_of_its_item()
    {
        var expected = new Enumeration<long>([.. Enumerable.Range(0, 6).Select(at => (0, 1 + (at % 3)))], Cost);

        var front = new Weeks().ParetoFront();

        Assert.Equal(expected.ParetoFront(at => at >= 4), front.Select(point => (point.Cost, point.Count)));
        Assert.True(front.Count > 1);
        Assert.All(front, point => Assert.Equal(
            point.Solution.Days[4] + point.Solution.Days[5], point.Solution.StockByItem()[(1, 2)]));
    }

    [Fact]
    public void A_condition_of_a_proof_reads_the_index_of_each_item()
    {
        Assert.Equal(2, new Rated([1, 1]).Minimize().Cost);
        var refusal = Assert.Throws<InvalidModelException>(() => new Rated([1, -1]).Minimize());
        Assert.Contains("Shops[1]", refusal.Message);
        Assert.Contains("'rates[index]' must not be negative", refusal.Message);
    }

    private static long? Cost(long[] x)
    {
        // The first day of each week has no running total.
        long[] stock = [0, x[1], x[1] + x[2], 0, x[4], x[4] + x[5]];
        return stock.Where((held, at) => held < at % 3 * (1 - (at / 3))).Any() || x.Sum() != 7
            ? null
            : x.Select((made, at) => ((6 - at) * made * made) + (at % 3 * stock[at])).Sum();
    }

    [LaminarConvex]
    private sealed partial class Weeks
    {
        [Elements] public string[,] Days { get; } = { { "a", "b", "c" }, { "d", "e", "f" } };
        [Total] public static int Made => 7;

        [Bounds(nameof(Days))] static Bounds Limit(string day, int week, int weekday) => Bounds.AtMost(1 + weekday);
        [Counted(nameof(Days))] static bool IsLate(string day, int index) => index >= 4;
        [Cost(nameof(Days))] static long Making(string day, int index, long made) => (6 - index) * made * made;
        [GroupBy(nameof(Days))] static int? Week(string day, int week, int weekday) => weekday > 0 ? week : null;

        [RunningTotal(nameof(Days), Per = nameof(Week))]
        static Bounds Stock(string day, int week, int weekday) => Bounds.AtLeast(weekday * (1 - week));

        [Cost(nameof(Stock))] static long Holding(string day, int week, int weekday, long stock) => weekday * stock;
    }

    [SeparableConvex]
    private sealed partial class Rated(long[] rates)
    {
        [Elements] public string[] Shops { get; } = ["Ayr", "Bath"];
        [Total] public static int Crates => 2;
        [Cost(nameof(Shops))] long Strain(string shop, int index, long crates) => rates[index] * crates * crates;
    }
}
