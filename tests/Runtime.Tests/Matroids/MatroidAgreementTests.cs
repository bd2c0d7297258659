using System.Numerics;
using MConvex.Tests.Oracles;

namespace MConvex.Tests.Matroids;

public sealed class MatroidAgreementTests
{
    public static TheoryData<Kind> Kinds { get; } = [.. Enum.GetValues<Kind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Long_answers_match_enumeration_under_every_algorithm(Kind kind) =>
        Check(
            kind, seeds: 70, 1L, (domain, costs, counted, rank) => domain.WithCost(item => costs[item], counted, rank));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Decimal_answers_match_enumeration_under_every_algorithm(Kind kind) =>
        Check(
            kind,
            seeds: 10,
            0.01m,
            (domain, costs, counted, rank) => domain.WithCost(item => costs[item] * 0.01m, counted, rank));

    // Equal costs are reached in two ways, so that they differ by rounding.
    [Theory]
    [MemberData(nameof(Kinds))]
    public void Double_answers_match_enumeration_under_every_algorithm(Kind kind) =>
        Check(kind, seeds: 30, 0.1, (domain, costs, counted, rank) =>
            domain.WithCost(item => item % 2 == 0 ? costs[item] * 0.1 : costs[item] / 10.0, counted, rank));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Tuned_fronts_match_those_of_the_paper_beyond_enumeration(Kind kind) => Seeds.ForEach(4, random =>
    {
        const int Count = 50;
        var (domain, _, _) = RandomMatroid.Of(kind, random, Count).PickDomain(random);
        var costs = Costs(random, Count);
        var problem = domain.WithCost(
            item => costs[item], RandomFunctions.Counted(random, Count), RandomFunctions.Ranks(random, Count));
        Assert.Equal(
            problem.ParetoFront(new() { Algorithm = Algorithm.FullScan }).Select(point => (point.Cost, point.Count)),
            problem.ParetoFront().Select(point => (point.Cost, point.Count)));
        Assert.Equal(
            problem.StreamLexicographicFront(new() { Algorithm = Algorithm.Intersection }).Take(40).Select(Value),
            problem.StreamLexicographicFront().Take(40).Select(Value));

        static long[] Value(LexicographicPoint<long, Selection<int>> point) => [point.Cost, .. point.Counts];
    });

    // Of several swaps with one price only the first can be made on its own, which small instances seldom show.
    [Fact]
    public void Every_point_is_feasible_on_dense_graphs_full_of_ties() => Seeds.ForEach(200, random =>
    {
        var edges = RandomFunctions.Draw(40, () => (From: random.Next(14), To: random.Next(14), Cost: random.Next(4)));
        var problem = Matroid.Graphic(edges, edge => edge.From, edge => edge.To).Bases()
            .WithCost(edge => edge.Cost, _ => random.Next(2) == 0, _ => random.Next(3));
        var oracle = problem.CreateOracle();
        Assert.All(problem.ParetoFront(), point => Assert.Equal(point.Cost, oracle.Evaluate([.. point.Amounts])));
        Assert.All(
            problem.LexicographicFront(), point => Assert.Equal(point.Cost, oracle.Evaluate([.. point.Amounts])));
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Oracle_passes_the_exchange_check(Kind kind) => Seeds.ForEach(10, random =>
    {
        var (domain, _, _) = RandomMatroid.Of(kind, random, 7).PickDomain(random);
        Assert.Null(ExchangeCheck.Run(domain.WithCost(item => item).CreateOracle()).Failure);
    });

    private static long[] Costs(Random random, int count)
    {
        var spread = RandomFunctions.Spread(random);
        return RandomFunctions.Draw(count, () => random.NextInt64(-spread, spread + 1));
    }

    private static void Check<TCost>(
        Kind kind,
        int seeds,
        TCost unit,
        Func<MatroidDomain<int>, long[], Func<int, bool>, Func<int, int?>, MatroidProblem<TCost, int>> withCost)
        where TCost : struct, INumber<TCost> => Seeds.ForEach(seeds, random =>
        {
            var count = random.Next(11);
            var matroid = RandomMatroid.Of(kind, random, count);
            var (domain, least, most) = matroid.PickDomain(random);
            var costs = Costs(random, count);
            var counted = RandomFunctions.Counted(random, count);
            var rank = RandomFunctions.Ranks(random, count);
            var expect = new Expect<TCost, Selection<int>>(
                withCost(domain, costs, counted, rank), matroid.Enumerate(costs, least, most), unit);

            expect.Minimum(Algorithm.Automatic);
            expect.Minimum(Algorithm.SteepestDescent);
            expect.ParetoFront(Algorithm.Automatic, counted);
            expect.ParetoFront(
                least == Math.Min(most, matroid.Matroid.MaxSize) ? Algorithm.TargetedScan : Algorithm.FullScan,
                counted);
            expect.LexicographicFront(Algorithm.Automatic, rank);
            expect.LexicographicFront(Algorithm.Intersection, rank);
            expect.SingleAnswers(Algorithm.Automatic, counted);
        });
}
