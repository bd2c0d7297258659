using MConvex.Tests.Laminar;

namespace MConvex.Tests.Results;

public class ReadingTests
{
    [Fact]
    public void A_front_prints_as_a_table_under_the_users_names() => Assert.Equal(
        """
        Cost  Agency  London  Change
           4       2       2
           6       1       3  Agency −1, London +1: +2
          12       0       4  Agency −1, London +1: +6
        """,
        Offices(4).ParetoFront().ToString(),
        ignoreLineEndingDifferences: true);

    [Fact]
    public void A_long_front_prints_rows_spread_along_it_with_the_knee() => Assert.Equal(
        """
             Cost  Agency  London  Change
        1,998,000   1,000   1,000
        2,219,778     667   1,333  Agency −1, London +1: +1,330
        2,498,000     500   1,500  Agency −1, London +1: +1,998 ← knee
        3,998,000       0   2,000  Agency −1, London +1: +3,998
        4 of 1,001 points. Each change is one step along the front.
        """,
        Offices(2000).ParetoFront().ToString(maxRows: 4),
        ignoreLineEndingDifferences: true);

    [Fact]
    public void The_knee_and_the_best_at_a_price_are_those_of_a_plain_search() => Seeds.Check(100, seed =>
    {
        var front = RandomModels.Create(seed, elements: 8, width: 6).ToProblem().ParetoFront();
        var rise = front[^1].Cost - front[0].Cost;
        var steps = front.Count - 1;
        var price = seed % 20;

        Assert.Equal(front.MinBy(point => (point.Cost * steps) + (point.Count * rise)).Count, front.Knee().Count);
        Assert.Equal(
            front.Reverse().MinBy(point => point.Cost + (point.Count * price)).Count, front.BestAt(price).Count);
    });

    [Fact]
    public void Each_change_leads_from_one_solution_to_the_next() => Seeds.Check(40, seed =>
    {
        var front = RandomModels.Create(seed, elements: 8, width: 3).ToProblem().LexicographicFront();
        var amounts = front[0].Solution.ToArray();
        var cost = front[0].Cost;
        foreach (var point in front)
        {
            foreach (var shift in point.Change.Shifts)
                amounts[shift.Element] += shift.Units;
            Assert.Equal(amounts, point.Solution);
            cost += point.Change.Price;
            Assert.Equal(cost, point.Cost);
        }
    });

    [Fact]
    public void Streamed_points_stay_readable_in_any_order()
    {
        var problem = Offices(6000);
        var stored = problem.ParetoFront();
        var streamed = problem.StreamParetoFront().ToList();
        var ranked = problem.StreamLexicographicFront().ToList();

        foreach (var index in new[] { 3000, 0, 2500, 1023, 1024, 2000, 7 })
        {
            Assert.Equal(
                (stored[index].ToString(), stored[index].Change.ToString()),
                (streamed[index].ToString(), streamed[index].Change.ToString()));
            Assert.Equal([stored[index].Count], ranked[index].Counts);
        }
    }

    [Fact]
    public void A_stored_front_outlives_a_change_to_the_data_and_a_late_read_of_a_stream_says_so()
    {
        var rate = 1L;
        var problem = Offices(6000, () => rate);
        var stored = problem.ParetoFront();
        var streamed = problem.StreamParetoFront().ToList();

        rate = 2;

        Assert.Equal([1000, 5000], stored[2000].Solution);
        Assert.Contains(
            "The model has changed",
            Assert.Throws<InvalidOperationException>(() => streamed[2000].Solution[0]).Message);
    }

    [Fact]
    public void An_algorithm_that_does_not_apply_is_refused_with_those_that_do()
    {
        var message = Assert.Throws<ArgumentException>(
            () => Offices(4).ParetoFront(new() { Algorithm = Algorithm.Greedy })).Message;

        Assert.Contains("FullScan", message);
    }

    private static Problem<long> Offices(long total, Func<long>? rate = null)
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Agency", cost: x => x * (x - 1), counted: true, rank: 1);
        builder.Element("London", cost: x => (rate?.Invoke() ?? 1) * x * (x - 1));
        builder.Total(Bounds.Exactly(total));
        return builder.Build();
    }
}
