using MConvex.CompilerServices;

namespace MConvex.Tests.Trust;

/// <summary>What stands between a wrong claim of convexity and an answer.</summary>
public class AuditTests
{
    [Theory]
    [InlineData(100, Algorithm.Automatic)]
    [InlineData(100, Algorithm.Scaling)]
    [InlineData(1_000_000_000, Algorithm.Automatic)]
    public void A_false_proof_does_not_reach_an_answer(long max, Algorithm algorithm)
    {
        Func<long, long>[] notConvex =
        [
            x => -x * x,
            x => x == 0 ? 0 : 500 + x,
            x => (10 * x) - (4 * Math.Max(0, x - (max / 3))),
            x => x == max ? 0 : x,
        ];
        foreach (var cost in notConvex)
        {
            AssertRefused(new TwoElements<long>(max, max, cost, x => 7 * x).Build(), algorithm);
            AssertRefused(new TwoElements<double>(max, max, x => cost(x), x => 7.0 * x).Build(), algorithm);
            AssertRefused(new TwoElements<decimal>(max, max, x => cost(x), x => 7m * x).Build(), algorithm);
        }
    }

    [Fact]
    public void A_false_proof_is_caught_at_the_answer() => AssertRefused(
        new TwoElements<double>(100, 100, x => Square(x - 20) + (x == 21 ? 20_000 : 0), _ => 0).Build(),
        Algorithm.Automatic);

    [Theory]
    [InlineData(Proof.Proved, Algorithm.Automatic)]
    [InlineData(Proof.Assumed, Algorithm.Automatic)]
    [InlineData(Proof.Assumed, Algorithm.Scaling)]
    public void Verify_trusts_no_claim(Proof proof, Algorithm algorithm)
    {
        var problem = new TwoElements<long>(1000, 1000, x => Square(x - 20) - (x == 777 ? 5 : 0), _ => 0)
        {
            FirstProof = proof,
        }.Build();

        var verification = problem.Verify(problem.Minimize(), new() { Algorithm = algorithm });

        Assert.StartsWith("'CostA' for 'A' is not convex: unit 776", verification.Failure);
    }

    [Fact]
    public void Verify_says_how_much_of_each_range_it_covered()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Narrow", new(0, 50_000), x => x * x);
        builder.Element("Wide", new(0, 1_000_000_000), x => x);
        var problem = builder.Build();

        var verification = problem.Verify(problem.Minimize());

        Assert.True(verification.Passed);
        Assert.Equal(new RangeCoverage("", "Narrow", new(0, 50_000), 50_001), verification.Coverage[0]);
        Assert.Equal([true, false], verification.Coverage.Select(range => range.IsComplete));
        Assert.Matches("^The answer is right if .*'Wide' at [0-9,]+ amounts of 0..1000000000", verification.ToString());
    }

    [Fact]
    public void Verify_tries_long_moves_where_one_unit_shows_nothing()
    {
        var stuck = Build(x => 1e13).Minimize();

        Assert.Contains("many units", Build(x => 1e13 - (0.01 * x)).Verify(stuck).Failure);

        static Problem<double> Build(Func<long, double> cost)
        {
            var builder = new LaminarBuilder<double>();
            builder.Element("A", new(0, 1_000_000_000), cost);
            return builder.Build();
        }
    }

    [Theory]
    [InlineData(65_535)]
    [InlineData(65_536)]
    [InlineData(123_457)]
    public void CheckByValue_reads_every_amount_of_a_wide_range(long dent)
    {
        Assert.Equal(Convexity.Checked, Build<long>(x => x).Minimize().Info.Convexity);
        Assert.Equal(Convexity.Checked, Build<double>(x => 0.1 * x).Minimize().Info.Convexity);
        AssertRefused(Build<long>(x => x == dent ? x + 1 : x), Algorithm.Automatic);
        AssertRefused(Build<double>(x => x == dent ? x + 1 : x), Algorithm.Automatic);

        static Problem<T, Allocation> Build<T>(Func<long, T> cost)
            where T : struct, System.Numerics.INumber<T> =>
            new TwoElements<T>(200_000, 200_000, cost, _ => T.Zero) { FirstProof = Proof.CheckByValue }.Build();
    }

    [Theory]
    [InlineData(10_000, Convexity.Checked)]
    [InlineData(1_000_000, Convexity.CheckedWhereVisited)]
    public void A_condition_that_is_only_sufficient_falls_back_to_the_values(long max, Convexity expected)
    {
        var model = new TwoElements<double>(max, max, x => Logistic(1000, 0.001, x), x => Logistic(2000, 0.002, x))
        {
            BrokenCondition = "'W' must not be positive",
        };

        var minimum = model.Build().Minimize();

        Assert.Equal(model.LeastByEnumeration(), minimum.Cost, 1e-9);
        Assert.Equal(expected, minimum.Info.Convexity);

        static double Logistic(double weight, double rate, long x) => -weight / (1 + Math.Exp(-rate * x));
    }

    private static long Square(long value) => value * value;

    private static void AssertRefused<TCost>(Problem<TCost, Allocation> problem, Algorithm algorithm)
        where TCost : struct, System.Numerics.INumber<TCost> => Assert.Contains(
            "'A' is not convex",
            Assert.Throws<InvalidModelException>(() => problem.Minimize(new() { Algorithm = algorithm })).Message);
}
