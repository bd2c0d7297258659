using System.Numerics;

namespace MConvex.Tests.Oracles;

public sealed class LongOracleTests() : OracleAgreementTests<long>(1, seeds: 200)
{
    // A fault in either of these shows on about one function in several hundred.
    [Fact]
    public void Scaling_keeps_track_of_a_total_that_varies() =>
        Check(zeroOne: false, (expect, _, _) => expect.Minimum(Algorithm.Scaling), times: 5);

    [Fact]
    public void Intersection_carries_the_counts_in_its_potential() =>
        Check(zeroOne: true, (expect, _, rank) => expect.LexicographicFront(Algorithm.Intersection, rank), times: 3);
}

public sealed class DecimalOracleTests() : OracleAgreementTests<decimal>(0.01m, seeds: 40);

// Tenths are not exact in binary, so every tie comes with rounding noise.
public sealed class DoubleOracleTests() : OracleAgreementTests<double>(0.1, seeds: 100);

public abstract class OracleAgreementTests<TCost>(TCost unit, int seeds)
    where TCost : struct, INumber<TCost>
{
    [Theory]
    [InlineData(Algorithm.SteepestDescent, false)]
    [InlineData(Algorithm.Scaling, false)]
    [InlineData(Algorithm.Greedy, true)]
    public void Minimum_and_its_tie_rule_match_enumeration(Algorithm algorithm, bool zeroOne) =>
        Check(zeroOne, (expect, _, _) => expect.Minimum(algorithm));

    // Left to itself, a problem takes Algorithm 2 where its total is fixed.
    [Theory]
    [InlineData(Algorithm.FullScan, false)]
    [InlineData(Algorithm.Automatic, false)]
    [InlineData(Algorithm.Automatic, true)]
    public void Pareto_front_matches_enumeration(Algorithm algorithm, bool zeroOne) =>
        Check(zeroOne, (expect, counted, _) => expect.ParetoFront(algorithm, counted));

    [Theory]
    [InlineData(Algorithm.ShortestPaths, false)]
    [InlineData(Algorithm.ShortestPaths, true)]
    [InlineData(Algorithm.Intersection, true)]
    public void Lexicographic_front_matches_enumeration(Algorithm algorithm, bool zeroOne) =>
        Check(zeroOne, (expect, _, rank) => expect.LexicographicFront(algorithm, rank));

    [Theory]
    [InlineData(Algorithm.FullScan, false)]
    [InlineData(Algorithm.Scaling, false)]
    [InlineData(Algorithm.Scaling, true)]
    public void Single_answers_match_enumeration(Algorithm algorithm, bool zeroOne) =>
        Check(zeroOne, (expect, counted, _) => expect.SingleAnswers(algorithm, counted));

    private protected void Check(
        bool zeroOne, Action<Expect<TCost, Allocation>, Func<int, bool>, Func<int, int?>> check, int times = 1) =>
        Seeds.ForEach(seeds * times, random =>
        {
            var function = RandomFunctions.Convex(random, zeroOne);
            var counted = RandomFunctions.Counted(random, function.ElementCount);
            var rank = RandomFunctions.Ranks(random, function.ElementCount);
            var problem = Problem<TCost>.FromOracle(
                function.Select(cost => TCost.CreateChecked(cost) * unit), counted, rank);
            check(new(problem, function.Enumerate(), unit), counted, rank);
        });
}
