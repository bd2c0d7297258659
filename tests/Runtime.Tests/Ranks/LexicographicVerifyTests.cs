using MConvex.Tests.Laminar;
using MConvex.Tests.Networks;
using MConvex.Tests.Oracles;

namespace MConvex.Tests.Ranks;

public sealed class LexicographicVerifyTests
{
    public enum Engine
    {
        Tree,
        Oracle,
        Network,
    }

    // Wider bounds leave every solution feasible at its old cost, so only the optimality conditions can object.
    [Theory]
    [InlineData(Engine.Tree)]
    [InlineData(Engine.Oracle)]
    [InlineData(Engine.Network)]
    public void The_front_of_a_narrower_model_passes_exactly_when_it_is_still_right(Engine engine)
    {
        var outcomes = new List<string?>();
        Seeds.Check(250, seed =>
        {
            var narrow = engine == Engine.Network ? RandomNetworks.Small(seed) : RandomModels.Small(seed);
            var widened = narrow.Parts[new Random(seed).Next(narrow.Parts.Length)].Name;
            var wide =
                narrow.Map(part => part.Name == widened ? part with { Min = part.Min - 1, Max = part.Max + 1 } : part);
            var front = Build(narrow).LexicographicFront();
            var truth = wide.Enumerate().LexicographicFront(element => wide.Elements[element].Rank);

            var algorithm = engine == Engine.Oracle ? Algorithm.ShortestPaths : Algorithm.Automatic;
            var outcome = Build(wide).Verify(front, new() { Algorithm = algorithm });

            Assert.Equal(AreSame(truth, front), outcome.Passed);
            outcomes.Add(outcome.Failure);
        });
        Assert.All(["is not the next point", "is dominated", "ends early", "is not the cheapest of all"], fault =>
            Assert.Contains(outcomes, failure => failure?.Contains(fault, StringComparison.Ordinal) == true));
        Assert.Contains(null, outcomes);

        Problem<long> Build(CaseModel model) =>
            engine == Engine.Network ? model.ToNetworkBuilder(1L).Build() : model.ToProblem();
    }

    [Fact]
    public void The_fronts_of_a_smaller_matroid_pass_exactly_when_they_are_still_right() => Seeds.ForEach(300, random =>
    {
        const int Count = 9;
        var edges = RandomFunctions.Draw(Count, () => (From: random.Next(5), To: random.Next(5)));
        var costs = RandomFunctions.Draw(Count, () => random.NextInt64(-6, 3));
        var rank = RandomFunctions.Ranks(random, Count);
        var counted = RandomFunctions.Counted(random, Count);
        var loop = random.Next(Count);
        var whole = Forests(item => edges[item].To);
        var smaller = Forests(item => item == loop ? edges[item].From : edges[item].To);
        var oracle = whole.CreateOracle();
        var truth = new Enumeration<long>(RandomFunctions.Draw(Count, () => (0L, 1L)), point => oracle.Evaluate(point));

        var ranked = smaller.LexicographicFront();
        var pareto = smaller.ParetoFront();

        Assert.Equal(AreSame(truth.LexicographicFront(rank), ranked), whole.Verify(ranked).Passed);
        Assert.Equal(
            truth.ParetoFront(counted).SequenceEqual(pareto.Select(point => (point.Cost, point.Count))),
            whole.Verify(pareto).Passed);

        MatroidProblem<long, int> Forests(Func<int, int> to) =>
            Matroid.Graphic(Enumerable.Range(0, Count), item => edges[item].From, to)
                .IndependentSets().WithCost(item => costs[item], counted, rank);
    });

    [Fact]
    public void Any_point_that_is_missing_or_repeated_is_rejected() => Seeds.Check(12, seed =>
    {
        var problem = RandomModels.Create(seed, elements: 20, width: 2).ToProblem();
        var front = problem.LexicographicFront().ToArray();
        Assert.Null(problem.Verify(problem.StreamLexicographicFront()).Failure);
        for (var index = 0; index < front.Length; index += 1 + (front.Length / 20))
        {
            Assert.False(problem.Verify([.. front[..index], .. front[(index + 1)..]]).Passed);
            Assert.False(problem.Verify([.. front[..(index + 1)], .. front[index..]]).Passed);
        }
    });

    [Fact]
    public void Rounding_fails_no_right_front_of_a_larger_model() => Seeds.ForEach(20, random =>
    {
        var tree = RandomModels.Create(random.Next(), elements: 25, width: 3);
        var network = RandomNetworks.Create(random.Next(), elements: 20, width: 4);
        Problem<double>[] problems = [tree.ToBuilder(0.1).Build(), network.ToNetworkBuilder(1e7 / 3).Build()];
        Assert.All(problems, problem => Assert.Null(problem.Verify(problem.LexicographicFront()).Failure));
    });

    [Fact]
    public void False_claims_are_named()
    {
        var front = Panel(atMost: 2, fee: 10, firstRank: 0).LexicographicFront();

        Assert.Equal("Point 0 claims a cost of 30, but costs 33.", Panel(2, 11, 0).Verify(front).Failure);
        Assert.Equal("Point 0 is not feasible.", Panel(1, 10, 0).Verify(front).Failure);
        Assert.Equal(
            "Point 0 claims counts of (1; 1; 0), but its solution has (1; 0; 1).",
            Panel(2, 10, 9).Verify(front).Failure);

        static MatroidProblem<long, int> Panel(int atMost, long fee, int firstRank) =>
            Matroid.Uniform([1, 2, 3], atMost).Bases()
                .WithCost(item => item * fee, rank: item => item == 1 ? firstRank : item);
    }

    private static bool AreSame<TSolution>(
        List<(long Cost, long[] Counts)> truth, LexicographicFront<long, TSolution> front) =>
        truth.Count == front.Count
        && truth.Zip(front).All(
            pair => pair.First.Cost == pair.Second.Cost && pair.First.Counts.SequenceEqual(pair.Second.Counts));
}
