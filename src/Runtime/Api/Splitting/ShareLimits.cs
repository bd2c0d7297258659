using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Api;

/// <summary>
/// The bounds of a split, checked and turned into limits on the size of each share: its distance from 0 in the
/// direction of the total. A weight of 0 is held at its least size.
/// </summary>
internal sealed class ShareLimits
{
    private readonly long signedTotal;

    public ShareLimits(long total, BigInteger[] weights, Bounds[]? bounds)
    {
        if (bounds is not null && bounds.Length != weights.Length)
        {
            var counts = $"{Text.Number(weights.Length)}, not {Text.Number(bounds.Length)}";
            throw new ArgumentException($"There must be as many bounds as weights: {counts}.", nameof(bounds));
        }

        signedTotal = total;
        Total = (ulong)Int128.Abs(total);
        Least = new ulong[weights.Length];
        Most = new ulong[weights.Length];
        Int128 needed = 0;
        Int128 room = 0;
        for (var share = 0; share < weights.Length; share++)
        {
            var (least, most) = SizesOf(share, bounds?[share] ?? default);
            Least[share] = least;
            Most[share] = weights[share].IsZero ? least : Math.Min(most, Total);
            needed += Least[share];
            room += Most[share];
        }

        if (needed > Total)
            throw new ArgumentException(Mismatch($"need {WithSign(needed)}"), nameof(bounds));
        if (room < Total)
        {
            var note = weights.Contains(BigInteger.Zero) ? ", since a weight of 0 takes no more than it must" : "";
            throw new ArgumentException(Mismatch($"allow only {WithSign(room)}{note}"), nameof(bounds));
        }
    }

    /// <summary>The size of the total. That of <see cref="long.MinValue"/> is no <see cref="long"/>.</summary>
    public ulong Total { get; }

    public ulong[] Least { get; }

    public ulong[] Most { get; }

    private (ulong Least, ulong Most) SizesOf(int share, Bounds bounds)
    {
        Int128 min = bounds.Min ?? long.MinValue;
        Int128 max = bounds.Max ?? long.MaxValue;
        if (min > max)
            throw new ArgumentException($"bounds[{share}] is {bounds}, which allows nothing.", nameof(bounds));

        var (least, most) = signedTotal < 0 ? (-max, -min) : (min, max);
        return most >= 0 ? ((ulong)Int128.Max(least, 0), (ulong)most) : throw new ArgumentException(
            $"bounds[{share}] is {bounds}, but a share of {Text.Number(signedTotal)} lies between that and 0.",
            nameof(bounds));
    }

    private string WithSign(Int128 size) => Text.Number(signedTotal < 0 ? -size : size);

    private string Mismatch(string what) => $"The total is {Text.Number(signedTotal)}, but the bounds {what}.";
}
