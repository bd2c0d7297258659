namespace MConvex.Tests.Laminar;

public class BuilderTests
{
    [Fact]
    public void The_documented_model_gives_its_front()
    {
        // begin-snippet: builder
        var builder = new LaminarBuilder<long>();
        var london = builder.Element("London", new(0, 8), x => (60 * x) + (3 * x * x));
        var berlin = builder.Element("Berlin", new(0, 6), x => (50 * x) + (4 * x * x));
        builder.Element("Agency", new(0, 9), x => (45 * x) + (2 * x * x), counted: true);
        var inHouse = builder.Group("InHouse", [london, berlin], Bounds.AtMost(11), x => 2 * Math.Max(0, x - 8));
        builder.Total(Bounds.Exactly(14));

        var front = builder.Build().ParetoFront();
        var mostInHouse = front[^1].Solution[inHouse];
        // end-snippet

        Assert.Equal(
            [(881, 8), (884, 7), (894, 6), (915, 5), (941, 4), (977, 3)],
            front.Select(point => (point.Cost, point.Count)));
        Assert.Equal(11, mostInHouse);
    }

    [Fact]
    public void Groups_nest_by_what_they_hold_in_any_order()
    {
        var (builder, nodes) = Elements(4);
        var outer = builder.Group("Outer", nodes[..3], Bounds.AtMost(4));
        var same = builder.Group("Same", [nodes[2], nodes[1], nodes[0]], Bounds.AtMost(3));
        var empty = builder.Group("Empty", []);
        var inner = builder.Group("Inner", [nodes[0], nodes[1], empty], Bounds.AtMost(1));
        builder.Group("Apart", [nodes[3], empty]);

        var best = builder.Build().Minimize().Solution;

        Assert.Equal((3, 3, 1, 0, 2), (best[outer], best[same], best[inner], best[empty], best[nodes[3]]));
    }

    [Fact]
    public void Groups_that_cross_are_named_with_an_element_of_each_kind()
    {
        var (builder, nodes) = Elements(4);
        builder.Group("Early", nodes[..2]);
        builder.Group("Late", nodes[1..]);

        Assert.StartsWith(
            "'Early' and 'Late' cross: both hold 'E1', but only the first holds 'E0' and only the second 'E2'.",
            Assert.Throws<InvalidModelException>(builder.Build).Message);
    }

    [Fact]
    public void Random_families_are_refused_exactly_when_they_are_not_laminar() => Seeds.Check(500, seed =>
    {
        var random = new Random(seed);
        var (builder, nodes) = Elements(5);
        var sets = nodes.Select((node, element) => (Node: node, Elements: new[] { element })).ToList();
        for (var group = 0; group < 3; group++)
        {
            var members = random.GetItems(sets.ToArray(), random.Next(1, 4));
            var node = builder.Group($"G{group}", members.Select(member => member.Node));
            sets.Add((node, [.. members.SelectMany(member => member.Elements)]));
        }

        var isLaminar = sets.All(first =>
            first.Elements.Distinct().Count() == first.Elements.Length && sets.All(second =>
                first.Elements.Intersect(second.Elements).Count() is var both
                && (both == 0 || both == first.Elements.Length || both == second.Elements.Length)));
        Assert.Equal(isLaminar ? null : typeof(InvalidModelException), Record.Exception(builder.Build)?.GetType());
    });

    [Fact]
    public void Nodes_of_another_builder_are_refused()
    {
        var (builder, _) = Elements(2);
        var (_, foreign) = Elements(2);
        var total = builder.Total(Bounds.AtMost(3));

        Assert.Throws<ArgumentException>(() => builder.Group("G", foreign));
        Assert.Throws<ArgumentException>(() => builder.Group("G", [total]));
        Assert.Throws<InvalidOperationException>(() => builder.Total(Bounds.AtMost(2)));
        Assert.Throws<ArgumentException>(() => builder.Build().Minimize().Solution[foreign[0]]);
    }

    [Fact]
    public void A_problem_keeps_what_was_added_before_it_was_built()
    {
        var (builder, _) = Elements(2);
        var earlier = builder.Build();

        var later = builder.Element("Later", new(1, 1), counted: true);

        Assert.Equal([2, 2], earlier.Minimize().Solution);
        Assert.Equal([2, 2, 1], builder.Build().Minimize().Solution);
        Assert.Throws<ArgumentException>(() => earlier.Minimize().Solution[later]);
    }

    [Fact]
    public void The_oracle_prices_every_point_and_every_transition() => Seeds.Check(150, seed =>
    {
        var model = RandomModels.Small(seed);
        var random = new Random(seed);
        var oracle = model.ToBuilder(1L).CreateOracle();
        var costOf = model.CostFunction();
        foreach (var (point, cost) in random.GetItems([.. model.Enumerate().Feasible], 20))
        {
            var leaving = random.Next(-1, point.Length);
            var entering = random.Next(-1, point.Length);
            var units = random.Next(1, 3);
            long[] moved =
            [
                .. point.Select((amount, element) =>
                    amount + (element == entering ? units : 0) - (element == leaving ? units : 0)),
            ];

            Assert.Equal(costOf(moved), oracle.Evaluate(moved));
            Assert.Equal(costOf(moved) - cost, oracle.TransitionCost(point, new(leaving, entering), units)?.Amount);
        }
    });

    private static (LaminarBuilder<long> Builder, LaminarNode[] Nodes) Elements(int count)
    {
        var builder = new LaminarBuilder<long>();
        var elements = Enumerable.Range(0, count).Select(element => builder.Element($"E{element}", new(0, 2), x => -x));
        return (builder, [.. elements]);
    }
}
