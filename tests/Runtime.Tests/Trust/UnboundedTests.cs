using MConvex.Tests.Laminar;
using MConvex.Tests.Networks;

namespace MConvex.Tests.Trust;

public class UnboundedTests
{
    private const long Wide = 1_000_000;

    [Theory]
    [InlineData(7)]
    [InlineData(5_000)]
    [InlineData(3_000_000_000_000)]
    public void A_cost_holds_back_an_element_that_has_no_upper_bound(long demand)
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Made", cost: x => x + (3 * Math.Max(0, demand - x)));
        builder.Element("Spare");
        var problem = builder.Build();

        var minimum = problem.Minimize();

        Assert.Equal([demand, 0], minimum.Solution);
        Assert.Null(problem.Verify(minimum).Failure);
    }

    [Fact]
    public void A_cost_with_a_loop_is_not_called_far_beyond_its_minimum()
    {
        const double Load = 2500;
        var builder = new LaminarBuilder<double>();
        builder.Element("Agents", cost: Staffing);

        var minimum = builder.Build().Minimize();

        Assert.Equal(Enumerable.Range(2500, 400).MinBy(agents => Staffing(agents)), minimum.Solution[0]);
        Assert.Equal(Convexity.CheckedWhereVisited, minimum.Info.Convexity);

        static double Staffing(long agents)
        {
            Assert.InRange(agents, 0, 1_000_000);
            if (agents <= Load)
                return double.PositiveInfinity;
            var blocking = 1.0;
            for (var server = 1; server <= agents && blocking > 1e-200; server++)
                blocking = Load * blocking / (server + (Load * blocking));
            return agents + (50_000 * blocking);
        }
    }

    [Fact]
    public void A_cost_that_falls_for_ever_is_refused_by_name()
    {
        var rising = new LaminarBuilder<long>();
        rising.Element("Fine", new(0, 1));
        rising.Element("Sales", cost: x => -1000 * x);
        var trading = new LaminarBuilder<double>();
        trading.Element("Debt", new(long.MinValue, 0), x => -0.02 * x);
        trading.Element("Stock", cost: x => -0.05 * x);
        trading.Total(Bounds.Exactly(0));

        Assert.StartsWith("'Sales' is unbounded", Refusal(() => rising.Build().Minimize()));
        Assert.Contains("' is unbounded", Refusal(() => trading.Build().Minimize()));
    }

    [Fact]
    public void A_front_with_no_end_is_refused()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Net", new(long.MinValue, 9), x => Math.Abs(x), counted: true);
        var problem = builder.Build();

        Assert.StartsWith("The front has no end", Refusal(() => problem.ParetoFront()));
        Assert.StartsWith("The front has no end", Refusal(() => problem.ParetoCorners()));
        Assert.Equal(5_000_000, problem.CheapestWithCount(-5_000_000).Cost);
    }

    [Fact]
    public void Open_ranges_give_the_answers_of_very_wide_ones() => Seeds.ForEach(12, random =>
    {
        var seed = random.Next();
        var plain = random.Next(2) == 0
            ? RandomModels.Create(seed, elements: 6, width: 40)
            : RandomNetworks.Create(seed, 6, 40);
        var centre = random.GetItems([10, 900], 1)[0];
        var wide = plain.Map(part => part with
        {
            Max = Wide,
            Baseline = random.Next(2 * centre),
            Cost = plain.Elements.Contains(part) ? [1, -2 * random.Next(centre), 0, 0] : part.Cost,
        }) with
        { CountsMoves = plain.Nodes.Length == 0 && random.Next(3) == 0 };
        var expected = wide.ToNetworkBuilder(1L).Build();
        var open = wide.Map(part => part with { Max = long.MaxValue }).ToNetworkBuilder(1L).Build();

        var corners = open.ParetoCorners();

        Assert.Equal(expected.Minimize().Solution, open.Minimize().Solution);
        Assert.Equal(Values(expected.ParetoCorners()), Values(corners));
        if (corners.MayHaveGaps)
            return;
        Assert.Equal(Values(expected.ParetoFront()), Values(open.StreamParetoFront()));
        Assert.Null(open.Verify(open.ParetoFront()).Failure);

        static IEnumerable<(long, long)> Values(IEnumerable<ParetoPoint<long, Allocation>> front) =>
            front.Select(point => (point.Cost, point.Count));
    });

    private static string Refusal(Func<object> solve) => Assert.Throws<InvalidModelException>(solve).Message;
}
