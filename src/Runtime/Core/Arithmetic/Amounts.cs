using System.Numerics;

namespace MConvex.Runtime.Core;

/// <summary>Limits and searches on amounts.</summary>
internal static class Amounts
{
    /// <summary>No amount lies further from 0, so that the width of any range fits a <see cref="long"/>.</summary>
    public const long Limit = (1L << 62) - 1;

    /// <summary>The greatest power of two that is at most <paramref name="value"/>, and at least 1.</summary>
    public static long StepWithin(long value) => 1L << BitOperations.Log2((ulong)Math.Max(value, 1));

    /// <summary>The steps up to a width that are tried beside single units where costs round: 256, 65,536, …</summary>
    public static IEnumerable<long> LongSteps(long width)
    {
        for (var bits = 8; bits < 63 && 1L << bits <= width; bits += 8)
            yield return 1L << bits;
    }

    /// <summary>The greatest of 0..<paramref name="most"/> that is accepted, given that all below it are.</summary>
    /// <remarks>Strides double and then halve, so no probe is more than twice as far as the answer.</remarks>
    public static long Farthest(long most, Func<long, bool> accepts) => Farthest(most, (_, to) => accepts(to));

    /// <summary>The same, where a stride is judged from the point last accepted.</summary>
    public static long Farthest(long most, Func<long, long, bool> canStride)
    {
        var reached = 0L;
        var refused = false;
        for (var stride = 1L; stride > 0 && reached < most;)
        {
            stride = Math.Min(stride, most - reached);
            if (canStride(reached, reached + stride))
            {
                reached += stride;
                stride = refused ? stride : Math.Min(stride, Limit) * 2;
            }
            else
            {
                refused = true;
                stride /= 2;
            }
        }

        return reached;
    }
}
