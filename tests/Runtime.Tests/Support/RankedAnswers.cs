using System.Numerics;

namespace MConvex.Tests.Support;

/// <summary>Holds the single answers against ranks to a front that is known to be right.</summary>
internal static class RankedAnswers
{
    private const int LimitsTried = 6;

    /// <param name="problem">The problem to ask.</param>
    /// <param name="options">How to ask.</param>
    /// <param name="front">Its front in whole numbers.</param>
    /// <param name="measure">An answer's claimed cost, and the true cost and counts of its solution.</param>
    public static void Match<TCost, TSolution>(
        Problem<TCost, TSolution> problem,
        SolveOptions options,
        List<(long Cost, long[] Counts)> front,
        Func<LexicographicMinimum<TCost, TSolution>, (long Claimed, long? Cost, IEnumerable<long> Counts)> measure)
        where TCost : struct, INumber<TCost>
    {
        Same(front[^1], problem.CheapestWithLeastCounts(options));
        var random = new Random(front.Count);
        for (var tried = 0; tried < LimitsTried; tried++)
        {
            // Limits near a point of the front, some of them out of all reach.
            var limits = Array.ConvertAll(
                front[random.Next(front.Count)].Counts,
                count => random.GetItems(
                    [count, count, count, count - 1, count + 1, 0, long.MinValue, long.MaxValue], 1)[0]);
            if (front.FindIndex(point => point.Counts.AsSpan().SequenceCompareTo(limits) <= 0) is >= 0 and var first)
                Same(front[first], problem.CheapestWithCountsAtMost(limits, options));
            else
                Assert.Throws<InfeasibleException>(() => problem.CheapestWithCountsAtMost(limits, options));
        }

        void Same((long Cost, long[] Counts) expected, LexicographicMinimum<TCost, TSolution> answer)
        {
            var (claimed, cost, counts) = measure(answer);
            Assert.Equal((expected.Cost, expected.Cost), (claimed, cost));
            Assert.Equal(expected.Counts, answer.Counts);
            Assert.Equal(expected.Counts, counts);
        }
    }
}
