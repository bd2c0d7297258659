using MConvex.Tests.Laminar;

namespace MConvex.Tests.Trust;

public class BoundsTests
{
    [Fact]
    public void A_conflict_is_infeasible_and_has_no_bound_to_spare()
    {
        var conflicts = 0;
        Seeds.Check(600, seed =>
        {
            var model = RandomModels.Small(seed);
            var random = new Random(seed);
            model = model with { Groups = Array.ConvertAll(model.Groups, Shift), Total = Shift(model.Total) };
            var failure = Record.Exception(() => model.ToProblem().Minimize());

            Assert.Equal(model.Enumerate().Feasible.Count == 0, failure is not null);
            if (failure is null)
                return;
            var conflict = Assert.IsType<InfeasibleException>(failure).Conflict;
            conflicts++;
            Assert.False(AllHold(model, conflict));
            Assert.All(conflict, spared => Assert.True(AllHold(model, [.. conflict.Where(bound => bound != spared)])));

            Part Shift(Part part) => random.Next(-4, 5) is var by && random.Next(3) == 0
                ? part with { Min = part.Min + by, Max = part.Max + by }
                : part;
        });
        Assert.InRange(conflicts, 100, 500);
    }

    [Fact]
    public void A_group_stands_in_for_its_members_where_it_is_enough()
    {
        var builder = new LaminarBuilder<long>();
        LaminarNode[] north = [builder.Element("Leeds", Bounds.AtLeast(4)), builder.Element("York", Bounds.AtLeast(4))];
        builder.Group("North", north, Bounds.AtLeast(7));
        builder.Element("London", Bounds.AtLeast(5));
        builder.Total(Bounds.AtMost(10));

        var failure = Assert.Throws<InfeasibleException>(() => builder.Build().Minimize());

        Assert.Equal(
            "'Total' is at most 10, but the lower bounds of 'London' and 'North' add up to 12.", failure.Message);
        Assert.Equal(
            [("Total", Bounds.AtMost(10)), ("London", Bounds.AtLeast(5)), ("North", Bounds.AtLeast(7))],
            failure.Conflict.Select(bound => (bound.Member, bound.Bounds)));
    }

    [Fact]
    public void Too_little_room_and_an_empty_range_are_explained()
    {
        var small = new LaminarBuilder<long>();
        var empty = new LaminarBuilder<long>();
        var nothing = new LaminarBuilder<long>();
        small.Element("Van", Bounds.AtMost(3));
        small.Total(Bounds.AtLeast(4));
        empty.Element("Van", new(5, 3));
        nothing.Total(Bounds.Exactly(2));

        Assert.Equal("'Total' is at least 4, but the upper bound of 'Van' is 3.", Failure<InfeasibleException>(small));
        Assert.Equal("'Van' must be at least 5, but at most 3.", Failure<InfeasibleException>(empty));
        Assert.Equal("'Total' is 2, but it has no elements.", Failure<InfeasibleException>(nothing));
    }

    [Fact]
    public void A_conflict_says_when_a_lower_bound_is_the_default()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Stated", Bounds.AtLeast(0));
        builder.Element("Trade");
        builder.Total(Bounds.Exactly(-5));

        Assert.EndsWith(
            "add up to 0. The lower bound of 0 on 'Trade' is the default for an element.",
            Failure<InfeasibleException>(builder));
    }

    [Fact]
    public void An_element_with_no_bounds_can_be_held_by_the_others()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Balance", new(long.MinValue, long.MaxValue), x => x * x);
        builder.Element("Order", new(2, 5));
        builder.Total(Bounds.Exactly(0));

        Assert.Equal([-2, 2], builder.Build().Minimize().Solution);
    }

    [Fact]
    public void A_model_with_no_elements_has_one_solution()
    {
        var problem = new LaminarBuilder<long>().Build();

        Assert.Empty(problem.Minimize().Solution);
        Assert.Equal(0, Assert.Single(problem.ParetoFront()).Count);
        Assert.Empty(Assert.Single(problem.LexicographicFront()).Counts);
        Assert.Equal(0, problem.CheapestWithCount(0).Cost);
    }

    private static string Failure<TException>(LaminarBuilder<long> builder)
        where TException : Exception => Assert.Throws<TException>(() => builder.Build().ParetoFront()).Message;

    /// <summary>Whether these bounds alone can hold, by the range of each sum.</summary>
    private static bool AllHold(CaseModel model, IReadOnlyList<ConflictingBound> bounds)
    {
        var ranges = new Dictionary<string, (double Min, double Max)>();
        foreach (var part in model.Elements.Concat(model.Groups).Append(model.Total))
        {
            var members = part != model.Total
                ? part.Members
                : [.. ranges.Keys.Except(model.Groups.SelectMany(group => group.Members))];
            var own = bounds.Where(bound => bound.Name == part.Name).Select(bound => bound.Bounds).ToList();
            ranges[part.Name] = (
                Math.Max(
                    own.Max(each => each.Min) ?? -1e9,
                    members is [] ? -1e9 : members.Sum(member => ranges[member].Min)),
                Math.Min(
                    own.Min(each => each.Max) ?? 1e9,
                    members is [] ? 1e9 : members.Sum(member => ranges[member].Max)));
        }

        return ranges.Values.All(range => range.Min <= range.Max);
    }

    [Fact]
    public void The_bound_of_an_empty_group_is_no_part_of_a_conflict()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("A", new(5, 9));
        builder.Group("Empty", [], Bounds.AtLeast(0));
        builder.Total(Bounds.AtMost(4));

        var conflict = Assert.Throws<InfeasibleException>(() => builder.Build().Minimize()).Conflict;

        Assert.Equal(["Total", "A"], conflict.Select(bound => bound.Name));
    }
}
