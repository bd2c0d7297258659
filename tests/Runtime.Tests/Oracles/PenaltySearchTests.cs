using System.Numerics;

namespace MConvex.Tests.Oracles;

/// <summary>
/// Single answers on ranges far too wide to walk, against the laminar tree, which finds them another way.
/// </summary>
public sealed class PenaltySearchTests
{
    [Theory]
    [InlineData(1_000_000_000_000, 0)]
    [InlineData(100_000_000, 1)]
    public void Long_answers_are_exact(long width, long curve) => Check(width, curve, unit: 1L, relativeError: 0);

    [Theory]
    [InlineData(1_000_000_000, 0)]
    [InlineData(1_000_000, 1)]
    public void Double_answers_are_right_within_rounding(long width, long curve) =>
        Check(width, curve, unit: 0.1, relativeError: 1e-12);

    [Fact]
    public void Answer_that_fits_is_found_although_a_little_beyond_it_overflows()
    {
        var oracle = new FunctionOracle<long>([(-1_000_000_000_000, 0)], [0], point => checked(point[0] * point[0]));
        Assert.Equal(
            9_000_000_000_000_000_000,
            Problem<long>.FromOracle(oracle, _ => true).CheapestWithCount(-3_000_000_000).Cost);
    }

    private static void Check<TCost>(long width, long curve, TCost unit, double relativeError)
        where TCost : struct, INumber<TCost> => Seeds.ForEach(4, random =>
        {
            var builder = new LaminarBuilder<TCost> { AssumeConvex = true };
            var elements = Enumerable.Range(0, 4)
                .Select(
                    element => builder.Element($"e{element}", Bounds.AtMost(width), Cost(), counted: element % 2 == 0))
                .ToArray();
            builder.Group("pair", elements[..2], cost: Cost());
            builder.Total(random.Next(2) == 0 ? Bounds.Exactly(2 * width) : default);
            var tree = builder.Build();
            var plain = Problem<TCost>.FromOracle(builder.CreateOracle(), element => element % 2 == 0);

            var count = random.NextInt64(2 * width);
            var expected = tree.CheapestWithCount(count);
            var actual = plain.CheapestWithCount(count);
            Assert.Equal((Algorithm.Scaling, count), (actual.Info.Algorithm, actual.Count));
            Assert.InRange(
                double.CreateChecked(TCost.Abs(actual.Cost - expected.Cost)),
                0,
                relativeError * double.CreateChecked(expected.Cost));
            Assert.InRange(actual.Info.Evaluations, 1, 500_000);

            Func<long, TCost> Cost()
            {
                var slope = random.Next(1, 9);
                var target = random.NextInt64(width);
                return amount => TCost.CreateChecked(
                    Math.Abs(amount - target) * (slope + (curve * Math.Abs(amount - target)))) * unit;
            }
        });
}
