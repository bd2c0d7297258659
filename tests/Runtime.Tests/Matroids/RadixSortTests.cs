using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Tests.Oracles;

namespace MConvex.Tests.Matroids;

public sealed class RadixSortTests
{
    private readonly Random random = new(1);

    [Fact]
    public void Longs_of_any_size_sort_as_with_linq() =>
        Check([long.MaxValue, long.MinValue, .. Many(() => random.NextInt64(-9, 9) << random.Next(60))]);

    [Fact]
    public void Doubles_of_any_size_and_both_zeros_sort_as_with_linq() =>
        Check([0.0, -0.0, double.MinValue, .. Many(() => Math.ScaleB(random.Next(-9, 9), random.Next(-1080, 999)))]);

    private static T[] Many<T>(Func<T> next) => RandomFunctions.Draw(5_000, next);

    private static void Check<T>(T[] costs)
        where T : struct, INumber<T> =>
        Assert.Equal(
            Enumerable.Range(0, costs.Length).OrderBy(position => costs[position]),
            RadixSort<T>.Order(costs, new SolveContext(null, default)));
}
