using System.Numerics;

namespace MConvex.Tests.Oracles;

/// <summary>Compares the answers of a problem with those of enumeration, solutions included.</summary>
/// <param name="problem">The problem to ask.</param>
/// <param name="truth">The same problem, enumerated in whole numbers.</param>
/// <param name="unit">What 1 in the enumeration is in the problem.</param>
internal sealed class Expect<TCost, TSolution>(Problem<TCost, TSolution> problem, Enumeration<long> truth, TCost unit)
    where TCost : struct, INumber<TCost>
{
    public void Minimum(Algorithm algorithm)
    {
        var minimum = problem.Minimize(new() { Algorithm = algorithm });
        Assert.Equal(truth.Minimum, Whole(minimum.Cost));
        Assert.Equal(truth.Minimizers[0], minimum.Amounts);
        Assert.Equal(truth.Minimizers.Count == 1, minimum.IsUnique);
        Assert.Null(problem.Verify(minimum).Failure);
    }

    public void ParetoFront(Algorithm algorithm, Func<int, bool> counted)
    {
        var front = problem.ParetoFront(new() { Algorithm = algorithm });
        Assert.Equal(truth.ParetoFront(counted), front.Select(point => (Whole(point.Cost), point.Count)));
        Assert.All(front, point => Assert.Equal((Whole(point.Cost), point.Count), Measure(point.Amounts, counted)));
        Assert.Equal(
            front.Select(point => point.Amounts),
            problem.StreamParetoFront(new() { Algorithm = algorithm }).Select(point => point.Amounts));
        Assert.Null(problem.Verify(front).Failure);
        Assert.False(problem.Verify(front.Skip(1)).Passed);
        Assert.False(problem.Verify(front.SkipLast(1)).Passed);
    }

    public void LexicographicFront(Algorithm algorithm, Func<int, int?> rank)
    {
        var front = problem.LexicographicFront(new() { Algorithm = algorithm });
        Assert.Equal(
            truth.LexicographicFront(rank).Select(point => (point.Cost, string.Join(' ', point.Counts))),
            front.Select(point => (Whole(point.Cost), string.Join(' ', point.Counts))));
        Assert.All(front, point => Assert.Equal(
            point.Counts.Select(count => (Whole(point.Cost), count)),
            front.Ranks.Select(each => Measure(point.Amounts, element => rank(element) == each))));
        Assert.Null(problem.Verify(front).Failure);
        Assert.False(problem.Verify(front.Where((_, index) => index != front.Count / 2)).Passed);
        if (algorithm == Algorithm.Intersection)
            return;
        RankedAnswers.Match(problem, new() { Algorithm = algorithm }, truth.LexicographicFront(rank), answer => (
            Whole(answer.Cost),
            Measure(answer.Amounts, _ => false).Cost,
            answer.Ranks.Select(each => Measure(answer.Amounts, element => rank(element) == each).Count)));
    }

    public void SingleAnswers(Algorithm algorithm, Func<int, bool> counted)
    {
        var options = new SolveOptions { Algorithm = algorithm };
        var cheapest = truth.CheapestByCount(counted);
        var front = truth.ParetoFront(counted);
        foreach (var (count, cost) in cheapest)
        {
            Same((cost, count), problem.CheapestWithCount(count, options));
            Same(front.First(point => point.Count <= count), problem.CheapestWithCountAtMost(count, options));
            Same(front.Last(point => point.Cost <= cost), problem.LeastCountWithin(Scaled(cost), options));
        }

        Assert.Throws<InfeasibleException>(() => problem.CheapestWithCount(cheapest.Keys.Last() + 1, options));
        Assert.Throws<InfeasibleException>(() => problem.CheapestWithCountAtMost(cheapest.Keys.First() - 1, options));
        Assert.Throws<InfeasibleException>(() => problem.LeastCountWithin(Scaled(truth.Minimum - 1), options));

        void Same((long Cost, long Count) expected, CountedMinimum<TCost, TSolution> answer)
        {
            Assert.Equal(expected, (Whole(answer.Cost), answer.Count));
            Assert.Equal(expected, Measure(answer.Amounts, counted));
        }
    }

    private TCost Scaled(long cost) => TCost.CreateChecked(cost) * unit;

    private long Whole(TCost cost)
    {
        var units = double.CreateChecked(cost / unit);
        Assert.Equal(Math.Round(units), units, 1e-9);
        return (long)Math.Round(units);
    }

    private (long Cost, long Count) Measure(Allocation amounts, Func<int, bool> counted)
    {
        long[] point = [.. amounts];
        return (
            truth.Feasible.First(solution => solution.Point.AsSpan().SequenceEqual(point)).Cost,
            point.Where((_, element) => counted(element)).Sum());
    }
}
