using System.Numerics;

namespace MConvex.Tests.Laminar;

/// <summary>Models too large to enumerate, where the plain algorithms and the optimality conditions judge.</summary>
public class LargerModelTests
{
    [Fact]
    public void The_tree_makes_the_same_moves_as_the_full_scan() => Seeds.Check(60, seed =>
    {
        var problem = RandomModels.Create(seed, elements: 24, width: 5).ToProblem();

        var tuned = problem.ParetoFront();
        var plain = problem.ParetoFront(new() { Algorithm = Algorithm.FullScan });

        Assert.Equal(plain.ToString(1000), tuned.ToString(1000));
        Assert.Equal(plain[0].Solution, tuned[0].Solution);
    });

    [Theory]
    [InlineData(150, 9, 40)]
    [InlineData(4000, 2, 5)]
    public void Sorting_the_units_makes_the_same_moves_as_the_cursor(int elements, int width, int seeds) =>
        Seeds.Check(seeds, seed => RequireMovesOfTheCursor(RandomModels.Create(seed, elements, width)));

    [Fact]
    public void Shortlists_of_many_groups_make_the_same_moves_as_the_cursor() => Seeds.Check(4, seed =>
    {
        // Members are drawn from all over, so the order of the groups is not that of their elements.
        var flat = RandomModels.Create(seed, elements: 4000, width: 3);
        var random = new Random(seed);
        var teams = flat.Elements[100..].OrderBy(_ => random.Next()).Chunk(3).Select(Group).ToArray();
        var pairs = teams[..400].Chunk(2).Select((members, pair) => Group(members, teams.Length + pair));

        RequireMovesOfTheCursor(flat with { Groups = [.. teams, .. pairs] });

        Part Group(Part[] members, int number) => new(
            members.Sum(member => member.Min), members.Sum(member => member.Max),
            [random.Next(2), 0, random.Next(3), 4])
        {
            Name = $"G{number}",
            Members = [.. members.Select(member => member.Name)],
        };
    });

    [Fact]
    public void The_tree_gives_the_lexicographic_front_of_the_plain_walk() => Seeds.Check(40, seed =>
    {
        var problem = RandomModels.Create(seed, elements: 16, width: 2).ToProblem();

        var tuned = problem.LexicographicFront();
        var plain = problem.LexicographicFront(new() { Algorithm = Algorithm.ShortestPaths });

        Assert.Equal(plain.ToString(10_000), tuned.ToString(10_000));
    });

    [Fact]
    public void Fronts_of_hundreds_of_elements_meet_the_optimality_conditions() => Seeds.Check(20, seed =>
    {
        var problem = RandomModels.Create(seed, elements: 200, width: 6).ToProblem();

        Assert.Null(problem.Verify(problem.StreamParetoFront()).Failure);
    });

    [Fact]
    public void A_large_separable_minimum_meets_the_optimality_conditions() => Seeds.Check(4, seed =>
    {
        var problem = (RandomModels.Create(seed, elements: 20_000, width: 12) with { Groups = [] }).ToProblem();

        Assert.Null(problem.Verify(problem.Minimize()).Failure);
    });

    [Theory]
    [InlineData(100_000)]
    [InlineData(1_000_000_000_000)]
    public void Minima_on_wide_ranges_match_plain_scaling(long width) => Seeds.Check(40, seed =>
    {
        var problem = RandomModels.Create(seed, elements: 11, width).ToProblem();

        var tuned = problem.Minimize();
        var plain = problem.Minimize(new() { Algorithm = Algorithm.Scaling });

        Assert.Equal(plain.ToString(), tuned.ToString());
    });

    [Fact]
    public void Rounded_minima_on_wide_ranges_are_right_to_their_last_digits() => Seeds.Check(60, seed =>
    {
        var model = RandomModels.Create(seed, elements: 11, width: seed % 2 == 0 ? 5_000_000 : 1_000_000_000_000);
        var exact = model.ToProblem().Minimize();

        var rounded = model.ToBuilder(0.1).Build().Minimize();

        var largestTerm =
            model.Elements.Zip(exact.Solution, (element, amount) => Math.Abs(element.CostAt(amount))).Max();
        var excess = model.CostFunction()(rounded.Solution)!.Value - exact.Cost;
        Assert.InRange(excess, 0, 1e-12 * Math.Max(largestTerm, Math.Abs(exact.Cost)));
    });

    [Fact]
    public void Single_points_are_those_of_the_front() => Seeds.Check(60, seed =>
    {
        var problem = RandomModels.Create(seed, elements: 12, width: 300).ToProblem();
        var front = problem.ParetoFront();
        var random = new Random(seed);
        foreach (var point in new[] { front[^1], front[random.Next(front.Count)], front[random.Next(front.Count)] })
        {
            Assert.Equal(point.Cost, problem.CheapestWithCount(point.Count).Cost);
            Assert.Equal(point.Count, problem.LeastCountWithin(point.Cost).Count);
            if (point.Count < front[0].Count)
                Assert.Equal(point.Count + 1, problem.LeastCountWithin(point.Cost - 1).Count);
        }

        Assert.Equal(front[^1].Count, problem.LeastCountWithin(long.MaxValue).Count);
    });

    [Theory]
    [InlineData(5_000_000)]
    [InlineData(1_000_000_000_000)]
    public void Single_points_on_wide_ranges_take_few_steps(long width) => Seeds.Check(30, seed =>
    {
        var model = RandomModels.Create(seed, elements: 12, width);
        var problem = model.ToProblem();
        var oracle = model.ToBuilder(1L).CreateOracle();
        var start = new long[12];
        oracle.GetStart(start);

        var answer = problem.CheapestWithCount(model.CountOf(start));
        var budgeted = problem.LeastCountWithin(answer.Cost);

        Assert.Equal(
            (answer.Cost, model.CountOf(start)),
            (model.CostFunction()(answer.Solution), model.CountOf(answer.Solution)));
        RequireCheapestOfItsCount(model, oracle, [.. answer.Solution]);
        RequireCheapestOfItsCount(model, oracle, [.. budgeted.Solution]);
        Assert.True(budgeted.Cost <= answer.Cost && budgeted.Count <= answer.Count);
        Assert.InRange(answer.Info.Steps + budgeted.Info.Steps, 0, 20_000);
    });

    /// <summary>
    /// Decimals are never sorted. Quarters are exact in doubles, and fill more digits than whole numbers do.
    /// </summary>
    private static void RequireMovesOfTheCursor(CaseModel model)
    {
        var expected = Moves(model.ToBuilder(1m));

        Assert.Equal(expected, Moves(model.ToBuilder(1001L)));
        Assert.Equal(expected, Moves(model.ToBuilder(0.25)));

        static ElementShift[] Moves<TCost>(LaminarBuilder<TCost> builder)
            where TCost : struct, INumber<TCost> =>
                [.. builder.Build().ParetoFront().SelectMany(point => point.Change.Shifts)];
    }

    private static void RequireCheapestOfItsCount(CaseModel model, IOracle<long> oracle, long[] point)
    {
        var ends = Enumerable.Range(Transition.Outside, point.Length + 1).ToArray();
        long? Cheapest(bool from, bool to) => ends.Where(end => IsCounted(end) == from)
            .SelectMany(
                _ => ends.Where(end => IsCounted(end) == to),
                (leaving, entering) => new Transition(leaving, entering))
            .Min(transition => oracle.TransitionCost(point, transition)?.Amount);
        bool IsCounted(int end) => end != Transition.Outside && model.Elements[end].Counted;

        Assert.False(
            Cheapest(false, false) < 0
            || Cheapest(true, true) < 0
            || Cheapest(true, false) + Cheapest(false, true) < 0);
    }
}
