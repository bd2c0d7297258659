using System.Numerics;
using MConvex.Runtime.Api;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>Splits a whole number, such as cents, seats or replicas, by weights.</summary>
public static class Split
{
    /// <summary>
    /// Splits a total into whole shares in proportion to the weights. The arithmetic is exact, and the earliest share
    /// wins a tie. It takes O(n log n) steps for n weights, whatever the total.
    /// </summary>
    /// <param name="total">What to split. A negative total gives the shares of its opposite, negated.</param>
    /// <param name="weights">None negative, and at least one positive. A weight of 0 gets as little as it may.</param>
    /// <param name="method">How to round.</param>
    /// <param name="bounds">
    /// Limits for each share as it is returned, so negative ones for a negative total. The shares that no limit holds
    /// split the rest in proportion.
    /// </param>
    /// <exception cref="ArgumentException">The weights are not as described, or no split meets the bounds.</exception>
    public static SplitResult Proportionally(
        long total,
        IEnumerable<long> weights,
        SplitMethod method = SplitMethod.LargestRemainder,
        IEnumerable<Bounds>? bounds = null) =>
        Solve(total, Array.ConvertAll(Checked(weights), weight => (BigInteger)weight), method, bounds);

    /// <inheritdoc cref="Proportionally(long, IEnumerable{long}, SplitMethod, IEnumerable{Bounds})"/>
    public static SplitResult Proportionally(
        long total,
        IEnumerable<int> weights,
        SplitMethod method = SplitMethod.LargestRemainder,
        IEnumerable<Bounds>? bounds = null) =>
        Solve(total, Array.ConvertAll(Checked(weights), weight => (BigInteger)weight), method, bounds);

    /// <inheritdoc cref="Proportionally(long, IEnumerable{long}, SplitMethod, IEnumerable{Bounds})"/>
    public static SplitResult Proportionally(
        long total,
        IEnumerable<decimal> weights,
        SplitMethod method = SplitMethod.LargestRemainder,
        IEnumerable<Bounds>? bounds = null) =>
        Solve(total, ScaledToWhole(Checked(weights)), method, bounds);

    private static T[] Checked<T>(IEnumerable<T> weights)
        where T : INumber<T>
    {
        ArgumentNullException.ThrowIfNull(weights);
        var all = weights.ToArray();
        if (Array.FindIndex(all, weight => weight < T.Zero) is >= 0 and var negative)
        {
            throw new ArgumentException(
                $"weights[{negative}] is {Text.Signed(all[negative])}, but no weight may be negative.",
                nameof(weights));
        }

        if (Array.TrueForAll(all, T.IsZero))
        {
            var cause = all.Length == 0 ? "There are no weights" : "Every weight is 0";
            throw new ArgumentException($"{cause}. At least one must be positive.", nameof(weights));
        }

        return all;
    }

    private static BigInteger[] ScaledToWhole(decimal[] weights)
    {
        var scale = weights.Max(weight => weight.Scale);
        return Array.ConvertAll(weights, weight =>
        {
            Span<int> bits = stackalloc int[4];
            decimal.GetBits(weight, bits);
            var digits = new decimal(bits[0], bits[1], bits[2], isNegative: false, scale: 0);
            return (BigInteger)digits * BigInteger.Pow(10, scale - weight.Scale);
        });
    }

    private static SplitResult Solve(long total, BigInteger[] weights, SplitMethod method, IEnumerable<Bounds>? bounds)
    {
        if (method is < SplitMethod.LargestRemainder or > SplitMethod.HuntingtonHill)
            throw new ArgumentOutOfRangeException(nameof(method), method, "This is no SplitMethod.");
        var limits = new ShareLimits(total, weights, bounds?.ToArray());

        // No product exceeds 2 × (total + 1) × the sum of the weights, or its square where roots are compared.
        var largest = 2 * (BigInteger.Abs(total) + 1) * weights.Aggregate(BigInteger.Add);
        var bits = largest.GetBitLength() * (method == SplitMethod.HuntingtonHill ? 2 : 1);
        return bits switch
        {
            < 64 => SolveIn<long>(),
            < 128 => SolveIn<Int128>(),
            _ => SolveIn<BigInteger>(),
        };

        SplitResult SolveIn<T>()
            where T : struct, IBinaryInteger<T>
        {
            var quotas = new Quotas<T>(Array.ConvertAll(weights, T.CreateChecked), limits);
            var (sizes, tied) = method == SplitMethod.LargestRemainder
                ? LargestRemainders.Round(quotas)
                : new DivisorMethod<T>(quotas, method).Round();
            return new SplitResult(Array.ConvertAll(sizes, size => long.CreateChecked(total < 0 ? -size : size)), tied);
        }
    }
}
