using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>
/// A change in cost, then a change in each ranked count. The counts only break ties, and do so exactly.
/// </summary>
internal readonly record struct Weight<TCost>(CostChange<TCost> Cost, long[] Counts)
    where TCost : struct, INumber<TCost>
{
    public static Weight<TCost> operator +(Weight<TCost> left, Weight<TCost> right) =>
        new(left.Cost + right.Cost, Combine(left.Counts, right.Counts, +1));

    public static Weight<TCost> operator -(Weight<TCost> left, Weight<TCost> right) =>
        new(left.Cost - right.Cost, Combine(left.Counts, right.Counts, -1));

    private static long[] Combine(long[] left, long[] right, int sign)
    {
        if (left.Length == 0)
            return left;
        long[] result = [.. left];
        for (var rank = 0; rank < result.Length; rank++)
            result[rank] += sign * right[rank];
        return result;
    }
}

/// <summary>Orders weights lexicographically. Costs that differ only by the rounding along a path are equal.</summary>
internal sealed class WeightOrder<TCost>(SolveContext context, int elementCount) : IComparer<Weight<TCost>>
    where TCost : struct, INumber<TCost>
{
    private readonly long allowance = TieBreak.NoiseAllowance(elementCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Sign(CostChange<TCost> change) => context.Sign(change with { Scale = change.Scale * allowance });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Compare(Weight<TCost> left, Weight<TCost> right)
    {
        var sign = Sign(left.Cost - right.Cost);
        return sign != 0 || left.Counts.Length == 0 ? sign : left.Counts.AsSpan().SequenceCompareTo(right.Counts);
    }
}
