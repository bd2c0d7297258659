using System.Numerics;

namespace MConvex.Tests.Splitting;

public sealed class SplitPropertyTests
{
    public static TheoryData<SplitMethod> Methods => [.. Enum.GetValues<SplitMethod>()];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Small_splits_and_their_ties_are_those_of_brute_force(SplitMethod method)
    {
        var random = new Random(1);
        var ties = 0;
        var refusals = 0;
        for (var trial = 0; trial < 1_500; trial++)
        {
            var total = random.Next(13);
            var weights = Draw(random.Next(1, 5), () => (long)random.Next(trial % 3 == 0 ? 40 : 7));
            weights[random.Next(weights.Length)]++;
            var bounds = Draw(weights.Length, () => trial % 2 == 0 ? default : SmallBounds(random));
            var allowed = new SplitDefinition(total, Widen(weights), method, bounds).All();
            if (allowed.Count == 0)
            {
                Assert.Throws<ArgumentException>("bounds", () => Split.Proportionally(total, weights, method, bounds));
                refusals++;
                continue;
            }

            var tied = Enumerable.Range(0, weights.Length)
                .Where(share => allowed.Exists(other => other[share] != allowed[0][share]));
            var split = Split.Proportionally(total, weights, method, bounds);
            Assert.Equal(allowed[0], split);
            Assert.Equal(tied, split.TiedShares);
            ties += allowed.Count > 1 ? 1 : 0;

            // The same in the widest type, and as a refund.
            var mirrored = bounds.Select(limits => total == 0 ? limits : new Bounds(-limits.Max, -limits.Min));
            var refund = Split.Proportionally(-total, weights.Select(weight => weight * 1.9e27m), method, mirrored);
            Assert.Equal(allowed[0], refund.Select(share => -share));
            Assert.Equal(tied, refund.TiedShares);
        }

        Assert.True(ties > 20 && refusals > 20, $"{ties} ties and {refusals} refusals");
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Totals_and_weights_of_every_size_meet_the_definition(SplitMethod method)
    {
        var random = new Random(2);
        for (var trial = 0; trial < 3_000; trial++)
        {
            var total = OfBits(random, random.Next(1, 64));
            var bits = random.Next(1, 64);
            var weights = Draw(
                random.Next(1, 5), () => OfBits(random, random.Next(2) == 0 ? bits : random.Next(1, 64)));

            // The first share has no bounds, and the least of the others add up to less than the total.
            var bounds = Draw(weights.Length, () => trial % 2 == 0 ? default : LargeBounds(random, total / 4));
            bounds[0] = default;
            var split = Split.Proportionally(total, weights, method, bounds);
            var definition = new SplitDefinition(total, Widen(weights), method, bounds);
            Assert.True(definition.Allows([.. split]), $"Trial {trial}");
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Decimals_of_every_scale_meet_the_definition(SplitMethod method)
    {
        var random = new Random(3);
        for (var trial = 0; trial < 500; trial++)
        {
            var total = OfBits(random, random.Next(1, 64));
            var parts = Draw(4, () => (Low: random.Next(1, int.MaxValue), High: random.Next(), Scale: random.Next(29)));
            var weights = parts.Select(
                part => new decimal(part.Low, 0, part.High, isNegative: false, (byte)part.Scale));
            var exact = Array.ConvertAll(
                parts, part => (((BigInteger)part.High << 64) + part.Low) * BigInteger.Pow(10, 28 - part.Scale));
            var split = Split.Proportionally(total, weights, method);
            Assert.True(new SplitDefinition(total, exact, method, new Bounds[4]).Allows([.. split]), $"Trial {trial}");
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void One_large_weight_among_many_small_meets_the_definition(SplitMethod method)
    {
        // The large share is then many units from its quota.
        var random = new Random(4);
        long[] weights = [100_000, .. Draw(200, () => (long)random.Next(1, 99))];
        foreach (var total in new[] { 50, 201, 1_100, 2_500 })
        {
            var definition = new SplitDefinition(total, Widen(weights), method, new Bounds[weights.Length]);
            Assert.True(definition.Allows([.. Split.Proportionally(total, weights, method)]), $"Total {total}");
        }
    }

    private static T[] Draw<T>(int count, Func<T> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    private static BigInteger[] Widen(long[] weights) => Array.ConvertAll(weights, weight => (BigInteger)weight);

    // Often the greatest such number, since that is where a product would wrap.
    private static long OfBits(Random random, int bits) =>
        (random.Next(3) == 0 ? long.MaxValue : random.NextInt64() | (1L << 62)) >> (63 - bits);

    private static Bounds SmallBounds(Random random) => random.Next(4) switch
    {
        0 => default,
        1 => Bounds.AtLeast(random.Next(-1, 4)),
        2 => Bounds.AtMost(random.Next(6)),
        _ => new Bounds(random.Next(3), random.Next(2, 6)),
    };

    private static Bounds LargeBounds(Random random, long most)
    {
        var min = random.NextInt64(most + 1);
        return new Bounds(min, min + random.NextInt64(most + 1));
    }
}
