using MConvex.CompilerServices;

namespace MConvex.Tests.Results;

/// <summary>The lists and dictionaries that a generated solution gives for running totals and groupings.</summary>
public class SumViewTests
{
    private const int Grouping = 1;
    private const int RunningTotal = 2;

    // Every fifth item has no key, and so no running total.
    private static readonly string?[] Keys =
        [.. Enumerable.Range(0, 60).Select(item => item % 5 == 0 ? null : $"Store {item % 3}")];

    [Fact]
    public void Views_give_the_sums_of_their_own_point_whenever_they_are_read()
    {
        var problem = Stores();
        Allocation[] stored = [problem.Minimize().Amounts, .. problem.ParetoFront().Select(point => point.Amounts)];
        var views = stored.Concat(problem.StreamParetoFront().Select(point => point.Amounts))
            .Select(amounts => (
                Amounts: amounts.ToArray(),
                Totals: Solutions.ItemsOf(amounts, RunningTotal),
                Sums: Solutions.KeysOf<string>(amounts, Grouping)))
            .ToArray();

        Assert.True(stored.Length > 50);
        foreach (var (amounts, totals, sums) in views)
        {
            long[] expected = [.. Keys.Select((key, item) => key is null ? 0 : SumOf(key, item + 1))];
            Assert.Equal(expected, Enumerable.Range(0, totals.Count).Select(item => totals[item]));
            Assert.Equal(Keys.OfType<string>().Distinct().ToDictionary(key => key, key => SumOf(key, 60)), sums);
            Assert.Equal(SumOf("Store 1", 60), sums["Store 1"]);
            Assert.Equal(sums.Keys.Select(key => sums[key]), sums.Values);
            Assert.Equal(expected, totals.ToArray());

            long SumOf(string key, int items) => amounts.Take(items).Where((_, item) => Keys[item] == key).Sum();
        }
    }

    [Fact]
    public void Views_refuse_what_is_not_in_them()
    {
        var amounts = Stores().ParetoFront()[3].Amounts;

        Assert.Throws<ArgumentOutOfRangeException>(() => Solutions.ItemsOf(amounts, RunningTotal)[60]);
        Assert.Throws<KeyNotFoundException>(() => Solutions.KeysOf<string>(amounts, Grouping)["Depot"]);
        Assert.False(Solutions.KeysOf<string>(amounts, Grouping).TryGetValue("Depot", out _));
    }

    private static Problem<long> Stores()
    {
        var builder = new TreeBuilder();
        var items = builder.Elements<int>("Items", () => [.. Enumerable.Range(0, Keys.Length)]);
        builder.Limit(items, "Room", () => new Bounds(0, 6));
        builder.Count(items, "IsEven", item => item % 2 == 0);
        var stores = builder.GroupBy<int, string>("Store", items, item => Keys[item]);
        builder.RunningTotal("Stock", items, item => Bounds.AtLeast(item / 4), stores);
        builder.Cost(items, "Miss", Proof.None);
        var terms = new DelegateTerms<long>([amount => (amount - 4) * (amount - 4)]);
        return new(builder.Bind<DelegateTerms<long>, long>(terms).CreateEngines(static function => function));
    }
}
