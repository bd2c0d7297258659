using MConvex.Tests.Laminar;
using MConvex.Tests.Oracles;

namespace MConvex.Tests.Matroids;

public sealed class StructuredIntersectionTests
{
    private static readonly (string Driver, string Route)[] Offers =
        [("Ada", "North"), ("Ada", "South"), ("Ben", "West"), ("Cleo", "West")];

    [Fact]
    public void Optimum_and_conflict_match_enumeration() => Seeds.ForEach(500, random =>
    {
        var count = random.Next(1, 10);
        var (first, firstCost) = Draw(random, count);
        var (second, secondCost) = Draw(random, count);
        var common = new Enumeration<long>(
            RandomFunctions.Draw(count, () => (0L, 1L)), point => firstCost(point) + secondCost(point));

        if (common.Feasible.Count > 0)
            Assert.Equal(common.Minimum, MatroidIntersection.Minimize(first, second).Cost);
        else
            Assert.NotEmpty(
                Assert.Throws<InfeasibleException>(() => MatroidIntersection.Minimize(first, second)).Conflict);
    });

    [Fact]
    public void Structure_changes_neither_the_solution_nor_its_potential() => Seeds.ForEach(200, random =>
    {
        var count = random.Next(1, 30);
        var first = Draw(random, count).Oracle;
        var second = Draw(random, count).Oracle;

        var expected = Outcome(Hidden(first), Hidden(second));

        Assert.Equal(expected, Outcome(first, second));
        Assert.Equal(expected, Outcome(first, Hidden(second)));

        static string Outcome(IOracle<long> one, IOracle<long> other)
        {
            try
            {
                var minimum = MatroidIntersection.Minimize(one, other);
                return string.Join(' ', minimum.Solution.Concat(minimum.Potential));
            }
            catch (InfeasibleException)
            {
                return "Infeasible";
            }
        }
    });

    [Fact]
    public void A_large_assignment_costs_what_its_network_does_and_reads_few_arcs()
    {
        const int Size = 60;
        var random = new Random(1);
        var costs = RandomFunctions.Draw(Size * Size, () => random.NextInt64(1_000));
        var cells = Enumerable.Range(0, costs.Length);
        var network = new NetworkBuilder<long>();
        var elements =
            costs.Select((cost, cell) => network.Element($"{cell}", new(0, 1), taken => taken * cost)).ToArray();
        for (var line = 0; line < Size; line++)
        {
            network.Group($"Row {line}", elements.Where((_, cell) => cell / Size == line), Bounds.Exactly(1));
            network.Group($"Column {line}", elements.Where((_, cell) => cell % Size == line), Bounds.Exactly(1));
        }

        var minimum = MatroidIntersection.Minimize(
            Matroid.Partition(cells, cell => cell / Size, _ => 1).IndependentSets()
                .WithCost(cell => costs[cell]).CreateOracle(),
            Matroid.Partition(cells, cell => cell % Size, _ => 1).Bases().WithCost(_ => 0).CreateOracle());

        Assert.Equal(network.Build().Minimize().Cost, minimum.Cost);
        Assert.InRange(minimum.Info.Evaluations, costs.Length, 2 * Size * costs.Length);
    }

    [Fact]
    public void A_conflict_between_partitions_names_their_groups()
    {
        var error = Assert.Throws<InfeasibleException>(() => MatroidIntersection.Minimize(
            Matroid.Partition(Offers, offer => offer.Driver, _ => 1).IndependentSets().WithCost(_ => 1).CreateOracle(),
            Matroid.Partition(Offers, offer => offer.Route, _ => 1).Bases().WithCost(_ => 0).CreateOracle()));

        Assert.Equal(
            "No solution is feasible for both functions. Of '(Ada, North)' and '(Ada, South)', "
            + "the second needs at least 2 ('North' needs 1 and 'South' needs 1), "
            + "but the first allows at most 1 ('Ada' allows 1).",
            error.Message);
        Assert.Equal(
            [("North", Bounds.AtLeast(1)), ("South", Bounds.AtLeast(1)), ("Ada", Bounds.AtMost(1))],
            error.Conflict.Select(limit => (limit.Name, limit.Bounds)));
    }

    [Fact]
    public void The_bounds_named_in_a_conflict_between_trees_cannot_hold_on_their_own()
    {
        var conflicts = 0;
        Seeds.ForEach(200, random =>
        {
            CaseModel[] sides = [Tree(random, 8, "A"), Tree(random, 8, "B")];
            var oracles = Array.ConvertAll(sides, side => side.ToBuilder(1L).CreateOracle());
            var thrown = Record.Exception(() => MatroidIntersection.Minimize(oracles[0], oracles[1]));
            if (thrown is not InfeasibleException error)
                return;

            // The elements and the totals of both sides have the same names, so their bounds are kept on both.
            var relaxed = Array.ConvertAll(sides, side => side.Map(part => part with
            {
                Min = error.Conflict.Any(limit => limit.Name == part.Name && limit.Bounds.Min == part.Min)
                    ? part.Min
                    : -99,
                Max = error.Conflict.Any(limit => limit.Name == part.Name && limit.Bounds.Max == part.Max)
                    ? part.Max
                    : 99,
            }).CostFunction());
            var box = RandomFunctions.Draw(8, () => (0L, 1L));
            Assert.Empty(new Enumeration<long>(box, point => relaxed[0](point) + relaxed[1](point)).Feasible);
            conflicts++;
        });
        Assert.True(conflicts > 20, $"{conflicts} conflicts.");
    }

    private static (IOracle<long> Oracle, Func<long[], long?> Cost) Draw(Random random, int count)
    {
        if (random.Next(3) == 0)
        {
            var model = Tree(random, count, "");
            return (model.ToBuilder(1L).CreateOracle(), model.CostFunction());
        }

        var matroid = RandomMatroid.Of(random.GetItems(Enum.GetValues<Kind>(), 1)[0], random, count);
        var (domain, least, most) = matroid.PickDomain(random);
        var spread = RandomFunctions.Spread(random);
        var costs = RandomFunctions.Draw(count, () => random.NextInt64(-spread, spread));
        return (domain.WithCost(item => costs[item]).CreateOracle(), matroid.CostFunction(costs, least, most));
    }

    /// <summary>A laminar model of zeros and ones, whose groups have a prefix to their names.</summary>
    private static CaseModel Tree(Random random, int count, string prefix)
    {
        while (true)
        {
            var model = RandomModels.Create(random.Next(), count, width: 1);
            if (model.IsZeroOne)
                return model.Map(
                    part => part with { Name = Renamed(part.Name), Members = Array.ConvertAll(part.Members, Renamed) });
        }

        string Renamed(string name) => name.StartsWith('G') ? prefix + name : name;
    }

    private static FunctionOracle<long> Hidden(IOracle<long> oracle)
    {
        var start = new long[oracle.ElementCount];
        oracle.GetStart(start);
        return new(RandomFunctions.Draw(start.Length, () => (0L, 1L)), start, point => oracle.Evaluate(point));
    }
}
