using System.Numerics;

namespace MConvex.Tests.Laminar;

/// <summary>Long chains of groups with costs, which the search prices and moves a run at a time.</summary>
public class RunningTotalTests
{
    [Fact]
    public void Chains_with_costs_agree_with_enumeration() => Seeds.Check(90, seed =>
    {
        var model = RandomStores.Small(seed);
        var expected = model.Enumerate();

        AgainstEnumeration.OnTree(model, expected, 1L).CheckTree();
        if (seed % 3 == 0)
            AgainstEnumeration.OnTree(model, expected, 0.1).CheckTree();
        if (seed % 9 == 1)
            AgainstEnumeration.OnTree(model, expected, 1m / 3).CheckTree();
    });

    [Fact]
    public void A_chain_makes_the_same_moves_as_the_full_scan() => Seeds.Check(12, seed =>
    {
        var problem = RandomStores.Create(seed, elements: 44, width: 3).ToProblem();

        var tuned = problem.ParetoFront();
        var plain = problem.ParetoFront(new() { Algorithm = Algorithm.FullScan });

        Assert.Equal(plain.ToString(1000), tuned.ToString(1000));
        Assert.Equal(plain[0].Solution, tuned[0].Solution);
    });

    [Fact]
    public void Each_point_costs_what_it_says_and_lies_between_the_corners() => Seeds.Check(20, seed =>
    {
        var model = RandomStores.Create(seed, elements: 150, width: 12);
        var problem = model.ToProblem();
        var costOf = model.CostFunction();

        var front = problem.ParetoFront().ToArray();
        var bends = front.Where((point, index) =>
            index == 0 || index == front.Length - 1
                || point.Cost - front[index - 1].Cost != front[index + 1].Cost - point.Cost);

        Assert.Equal(
            bends.Select(point => (point.Count, costOf(point.Solution))),
            problem.ParetoCorners().Select(corner => (corner.Count, (long?)corner.Cost)));
        Assert.Equal(front[front.Length / 2].Cost, problem.CheapestWithCount(front[front.Length / 2].Count).Cost);
    });

    [Fact]
    public void Rounded_fronts_do_not_drift() => Seeds.Check(10, seed =>
    {
        var model = RandomStores.Create(seed, elements: 120, width: 100);
        var exact = model.ToProblem().ParetoFront();
        var size = exact.Max(point => Math.Abs(point.Cost));

        var rounded = model.ToBuilder(0.1).Build().ParetoFront();

        Assert.Equal(exact.Select(point => point.Count), rounded.Select(point => point.Count));
        Assert.InRange(
            exact.Zip(rounded).Max(pair => Math.Abs(pair.First.Cost - (10 * pair.Second.Cost))), 0, 1e-13 * size);
    });

    [Theory]
    [InlineData(50_000)]
    [InlineData(1_000_000_000_000)]
    public void Minima_on_wide_ranges_meet_the_optimality_conditions(long width) => Seeds.Check(6, seed =>
    {
        var model = RandomStores.Create(seed, elements: 70, width);
        var minimum = model.ToProblem().Minimize();
        var oracle = model.ToBuilder(1L).CreateOracle();
        long[] point = [.. minimum.Solution];
        var ends = Enumerable.Range(Transition.Outside, point.Length + 1).ToArray();

        Assert.DoesNotContain(
            ends.SelectMany(
                _ => ends, (leaving, entering) => oracle.TransitionCost(point, new(leaving, entering))?.Amount),
            change => change < 0);
    });

    [Fact]
    public void The_work_for_a_store_grows_with_its_periods_alone()
    {
        Check(level => 2 * level, 1L);
        Check(level => Math.Abs(level - 500), 0.1);
        Check(level => Math.Max(0, level - 700), 0.1m);
        Assert.InRange(Evaluations(4000) / Evaluations(400), 1, 20);

        static long Evaluations(int periods) => Store(periods, level => level * level, 1L).Minimize().Info.Evaluations;

        static void Check<TCost>(Func<long, long> holding, TCost unit)
            where TCost : struct, INumber<TCost> => Assert.InRange(
                Store(2000, holding, unit).ParetoFront().Info.Evaluations,
                1,
                20 * Store(200, holding, unit).ParetoFront().Info.Evaluations);
    }

    [Fact]
    public void A_dent_that_the_front_reaches_in_a_wide_range_is_refused()
    {
        var builder = new LaminarBuilder<long>();
        var level = builder.Element("Early", new(0, 1_000_000), amount => -100 * amount, counted: true);
        for (var period = 0; period < 40; period++)
            level = builder.Group($"Level {period}", [level], cost: period == 20 ? Dented : amount => amount);

        Assert.Throws<InvalidModelException>(() => builder.Build().StreamParetoFront().Take(2000).Count());

        static long Dented(long amount) => amount == 998_765 ? amount - 5 : amount;
    }

    private static Problem<TCost> Store<TCost>(int periods, Func<long, long> holding, TCost unit)
        where TCost : struct, INumber<TCost>
    {
        var random = new Random(1);
        var builder = new LaminarBuilder<TCost> { AssumeConvex = true };
        LaminarNode[] before = [];
        for (var period = 0; period < periods; period++)
        {
            var price = TCost.CreateChecked(random.Next(5000)) * unit;
            var bought = builder.Element(
                $"Bought {period}", new(-10, 10), amount => price * TCost.CreateChecked(amount),
                counted: period % 6 == 0);
            var level = builder.Group(
                $"Level {period}", [.. before, bought], new(0, 1000), x => TCost.CreateChecked(holding(x)) * unit);
            before = [level];
        }

        return builder.Build();
    }
}
