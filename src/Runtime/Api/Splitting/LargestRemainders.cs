using System.Numerics;

namespace MConvex.Runtime.Api;

/// <summary>Rounds every quota down, and gives the units that are left to the largest remainders.</summary>
internal static class LargestRemainders
{
    public static (T[] Sizes, int[] Tied) Round<T>(Quotas<T> quotas)
        where T : struct, IBinaryInteger<T>
    {
        var sizes = new T[quotas.Weights.Length];
        var remainders = new T[sizes.Length];
        var unitsLeft = quotas.Total;
        for (var share = 0; share < sizes.Length; share++)
        {
            var (whole, remainder) = quotas.Of(share);
            sizes[share] = whole;
            remainders[share] = remainder ?? T.Zero;
            unitsLeft -= whole;
        }

        // The remainders add up to the units left, so more than that many are positive, and a 0 never wins.
        var left = int.CreateChecked(unitsLeft);
        if (left == 0)
            return (sizes, []);
        T[] sorted = [.. remainders];
        Array.Sort(sorted);
        var leastWinner = sorted[^left];

        var level = new List<int>();
        for (var share = 0; share < sizes.Length; share++)
        {
            if (remainders[share] == leastWinner)
            {
                level.Add(share);
            }
            else if (remainders[share] > leastWinner)
            {
                sizes[share]++;
                left--;
            }
        }

        foreach (var share in level.Take(left))
            sizes[share]++;
        return (sizes, level.Count > left ? [.. level] : []);
    }
}
