using System.Numerics;

namespace MConvex.Tests.Splitting;

/// <summary>Whether a split is one that a method allows, from the method's definition in exact fractions.</summary>
internal sealed class SplitDefinition(long total, BigInteger[] weights, SplitMethod method, Bounds[] bounds)
{
    private IEnumerable<int> Shares => Enumerable.Range(0, weights.Length);

    /// <summary>Every split that the method allows, with the most for the earliest shares first.</summary>
    public List<long[]> All() => [.. Candidates(0, total).Where(Allows)];

    public bool Allows(long[] split) =>
        split.Aggregate(BigInteger.Zero, (sum, share) => sum + share) == total
        && Shares.All(share => Least(share) <= split[share] && split[share] <= Most(share))
        && (method == SplitMethod.LargestRemainder ? HasLargestRemainders(split) : HasNoStrongerClaim(split));

    private long Least(int share) => Math.Max(0, bounds[share].Min ?? 0);

    private long Most(int share) => weights[share].IsZero ? Least(share) : bounds[share].Max ?? long.MaxValue;

    private IEnumerable<long[]> Candidates(int share, long left) => share == weights.Length - 1 ? [[left]] :
        from rest in Enumerable.Range(0, (int)left + 1)
        from tail in Candidates(share + 1, rest)
        select (long[])[left - rest, .. tail];

    private bool NoTransfer(long[] split, Func<int, int, bool> improves) => !Shares.Any(from => Shares.Any(to =>
        from != to && split[from] > Least(from) && split[to] < Most(to) && improves(from, to)));

    // A claim is weight / divisor. Its square is compared, so that the roots go.
    private bool HasNoStrongerClaim(long[] split) => NoTransfer(split, (from, to) =>
    {
        var held = SquaredDivisor(split[from] - BigInteger.One);
        var wanted = SquaredDivisor(split[to]);
        return held.IsZero && wanted.IsZero
            ? weights[to] > weights[from]
            : weights[to] * weights[to] * held > weights[from] * weights[from] * wanted;
    });

    private BigInteger SquaredDivisor(BigInteger has) => method switch
    {
        SplitMethod.SainteLague => (2 * has + 1) * (2 * has + 1),
        SplitMethod.DHondt => (has + 1) * (has + 1),
        SplitMethod.Adams => has * has,
        _ => has * (has + 1),
    };

    // No move of one unit brings the split closer to the quotas.
    private bool HasLargestRemainders(long[] split)
    {
        var (quotas, denominator) = Quotas();
        return NoTransfer(split, (from, to) => Excess(from) - Excess(to) > denominator);

        BigInteger Excess(int share) => split[share] * denominator - quotas[share];
    }

    // Tries every choice of shares held at a limit, until the rate of the others makes the quotas add up.
    private (BigInteger[] Quotas, BigInteger Denominator) Quotas()
    {
        for (var choice = 0; choice < Math.Pow(3, weights.Length); choice++)
        {
            BigInteger units = total;
            BigInteger weight = 0;
            foreach (var share in Shares)
            {
                var place = choice / (int)Math.Pow(3, share) % 3;
                weight += place == 0 ? weights[share] : 0;
                units -= place == 0 ? 0 : place == 1 ? Least(share) : Most(share);
            }

            var denominator = BigInteger.Max(weight, 1);
            var quotas = Shares.Select(share => BigInteger.Clamp(
                units * weights[share], Least(share) * denominator, Most(share) * denominator)).ToArray();
            if (quotas.Aggregate(BigInteger.Add) == total * denominator)
                return (quotas, denominator);
        }

        throw new InvalidOperationException("No rate gives the total.");
    }
}
