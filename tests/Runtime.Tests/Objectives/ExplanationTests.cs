using System.Numerics;
using System.Text.Json.Nodes;
using MConvex.Tests.Laminar;
using MConvex.Tests.Networks;

namespace MConvex.Tests.Objectives;

public class ExplanationTests
{
    [Theory]
    [InlineData("objectives.jsonl")]
    [InlineData("grids.jsonl")]
    public void Ties_match_the_cases(string file) => Assert.All(File.ReadAllLines(Repository.Case(file)), line =>
    {
        var model = CaseModel.Parse(line);
        var problem = model.ToNetworkBuilder(1L).Build();

        var tied = problem.Explain(problem.Minimize()).TiedElements;

        Assert.Equal(
            JsonNode.Parse(line)!["tied"]!.AsArray().Select(name => (string?)name),
            tied.Select(element => model.Elements[element].Name));
    });

    [Fact]
    public void Savings_are_those_of_solving_again() => Seeds.ForEach(160, random =>
    {
        var model = Draw(random, isSmall: random.Next(4) > 0);
        CheckSavings(model, 1L);
        CheckSavings(model, 0.1);
    });

    [Fact]
    public void Ties_and_the_cheapest_change_agree_with_enumeration() => Seeds.ForEach(300, random =>
    {
        var model = Draw(random, isSmall: true) with { HasPriorities = false };
        var expected = model.Enumerate();
        var problem = model.ToNetworkBuilder(1L).Build();
        var minimum = problem.Minimize();

        var explanation = problem.Explain(minimum);

        var minimizers = expected.Minimizers;
        Assert.Equal(
            Enumerable.Range(0, model.Elements.Length)
                .Where(element => minimizers.DistinctBy(each => each[element]).Count() > 1),
            explanation.TiedElements);
        var amountsOf = model.AmountsOfParts();
        var here = amountsOf(minimum.Solution);
        var losses = expected.Feasible
            .Where(each => amountsOf(each.Point).Zip(here).All(pair => Math.Abs(pair.First - pair.Second) <= 1))
            .Select(each => (long?)each.Cost - minimum.Cost).Where(loss => loss > 0);
        Assert.Equal(losses.Min(), explanation.CheapestChange?.Cost);
        long[] changed = [.. minimum.Solution];
        foreach (var move in explanation.CheapestChange?.Moves.ToArray() ?? [])
            changed[move.Element] += move.Units;
        Assert.Equal(minimum.Cost + (explanation.CheapestChange?.Cost ?? 0), model.CostFunction()(changed));
    });

    [Fact]
    public void It_reads_in_the_users_names()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Hydro", new(0, 4), x => 2 * x);
        builder.Element("Gas", new(0, 9), x => 7 * x);
        builder.Element("Import", new(0, 9), x => 7 * x);
        builder.Total(Bounds.Exactly(10));
        var problem = builder.Build();

        Assert.Equal(
            """
            Equally cheap solutions differ in Gas and Import.
            Limits that bind:
              Total is at least 10: 9 would save 7
              Hydro is at most 4: 5 would save 5
            The cheapest change that is not free: Hydro −1, Gas +1, for 5 more.
            """,
            problem.Explain(problem.Minimize()).ToString(),
            ignoreLineEndingDifferences: true);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_saving_is_left_out_where_a_cost_ends_at_the_limit(bool isFlow)
    {
        long[] table = [0, -9, -16, -21];
        var builder = new NetworkBuilder<long>();
        var depot = isFlow ? builder.Balance("Depot", Bounds.AtLeast(0)) : null;
        builder.Arc("Own", null, depot, new(0, 3), x => table[x]);
        builder.Group("Shared", [builder.Arc("Member", null, null, cost: x => table[x])], Bounds.AtMost(3));
        var problem = builder.Build();

        var explanation = problem.Explain(problem.Minimize());

        Assert.Equal([("Own", null), ("Shared", null)], explanation.Limits.Select(limit => (limit.Name, limit.Saving)));
        Assert.Contains("Own is at most 3: 4 cannot be priced", explanation.ToString());
    }

    [Fact]
    public void A_minimum_of_older_data_is_refused()
    {
        var price = 1L;
        var builder = new LaminarBuilder<long>();
        builder.Element("Stock", new(0, 5), x => price * x);
        var problem = builder.Build();
        var minimum = problem.Minimize();

        price = -1;

        var refusal = Assert.Throws<ArgumentException>(() => problem.Explain(minimum));
        Assert.StartsWith("This is no minimum", refusal.Message);
    }

    private static CaseModel Draw(Random random, bool isSmall)
    {
        var seed = random.Next();
        var model = random.Next(2) == 0
            ? (isSmall ? RandomModels.Small(seed) : RandomModels.Create(seed, elements: 25, width: 9))
            : (isSmall ? RandomNetworks.Small(seed) : RandomNetworks.Create(seed, elements: 25, width: 9));
        var withPriorities = model.Map(part =>
            part with { PriorityCost = [0, random.Next(-1, 2) * random.Next(2), 0, 0] });
        return withPriorities with { HasPriorities = random.Next(3) == 0 };
    }

    private static void CheckSavings<TCost>(CaseModel model, TCost unit)
        where TCost : struct, INumber<TCost>
    {
        var problem = model.ToNetworkBuilder(unit).Build();
        var minimum = problem.Minimize();

        var limits = problem.Explain(minimum).Limits;

        var reached = model.Parts.Zip(model.AmountsOfParts()(minimum.Solution)).Sum(pair =>
            (pair.Second == pair.First.Max ? 1 : 0)
            + (pair.Second == pair.First.Min && !(pair.Second == 0 && model.Elements.Contains(pair.First)) ? 1 : 0));
        Assert.Equal(reached, limits.Count);
        foreach (var limit in limits)
        {
            var relaxed = model.Map(part => part.Name != limit.Name ? part
                : limit.Bounds.Max is null ? part with { Min = part.Min - 1 }
                : part with { Max = part.Max + 1 });
            var relaxedCosts = relaxed.ToNetworkBuilder(unit).Build().Minimize().Costs;
            var expected = minimum.Costs.Zip(relaxedCosts, (now, then) => now - then);
            Assert.Equal(expected.Select(Rounded), limit.Savings!.Select(Rounded));
        }

        static long Rounded(TCost cost) => (long)Math.Round(double.CreateChecked(cost) * 1e6);
    }
}
