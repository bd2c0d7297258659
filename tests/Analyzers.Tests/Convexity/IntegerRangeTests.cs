using System.Numerics;
using MConvex.CompilerServices;

namespace MConvex.Analyzers.Tests.Convexity;

public class IntegerRangeTests
{
    private static readonly Dictionary<string, Operation> Operations = new()
    {
        ["+"] = new((a, b) => a + b, (a, b) => a + b),
        ["-"] = new((a, b) => a - b, (a, b) => a - b),
        ["*"] = new((a, b) => a * b, (a, b) => a * b),
        ["/"] = new((a, b) => a / b, (a, b) => b.IsZero ? a : a / b),
        ["%"] = new((a, b) => a % b, (a, b) => b.IsZero ? 0 : a % b),
        ["Max"] = new(IntegerRange.Max, BigInteger.Max),
        ["Min"] = new(IntegerRange.Min, BigInteger.Min),
        ["Abs"] = new((a, _) => IntegerRange.Abs(a), (a, _) => BigInteger.Abs(a)),
    };

    public static TheoryData<string> Names => [.. Operations.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_result_holds_exactly_the_values_that_big_integers_give(string name)
    {
        var (random, (onRanges, onNumbers)) = (new Random(3), Operations[name]);
        for (var round = 0; round < 3_000; round++)
        {
            var (left, right) = (Draw(random), Draw(random));
            var values = left.SelectMany(a => right.Select(b => onNumbers(a, b))).ToList();
            var result = onRanges(new(left[0], left[^1]), new(right[0], right[^1]));

            // A divisor that may be zero is taken to reach both 1 and -1, and remainders to take every size.
            var isTight = name is not ("/" or "%")
                || (!right.Contains(0) && (name == "/" || left.Length + right.Length == 2));
            if (values.Min() < long.MinValue || values.Max() > long.MaxValue)
            {
                Assert.False(result.Fits);
                continue;
            }

            var (min, max) = ((long)values.Min(), (long)values.Max());
            Assert.True(!isTight || result.Within(min, max).Fits);
            Assert.False(min < max && (result.Within(min + 1, max).Fits || result.Within(min, max - 1).Fits));
        }
    }

    [Fact]
    public void An_overflow_is_carried_and_a_branch_not_taken_is_ignored()
    {
        var overflowed = IntegerRange.PowersOfTwo(new(0, 63));

        Assert.False((overflowed * 0).Fits);
        Assert.False(IntegerRange.Union(1, overflowed).Fits);
        Assert.False(IntegerRange.UpTo(double.NaN).Fits);
        Assert.True(IntegerRange.Union(default, IntegerRange.PowersOfTwo(new(1, 4))).Within(2, 16).Fits);
    }

    /// <summary>A few neighbours near 0 or near the limits at which the arithmetic changes its method.</summary>
    private static long[] Draw(Random random)
    {
        long[] centres = [0, 0, 1L << 31, 3_037_000_500, 1L << 62, long.MaxValue - 6];
        var start = (centres[random.Next(centres.Length)] * (random.Next(2) == 0 ? 1 : -1)) + random.Next(-7, 4);
        return [.. Enumerable.Range(0, random.Next(1, 5)).Select(offset => start + offset)];
    }

    private sealed record Operation(
        Func<IntegerRange, IntegerRange, IntegerRange> OnRanges, Func<BigInteger, BigInteger, BigInteger> OnNumbers);
}
