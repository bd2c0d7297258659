using System.Numerics;

namespace MConvex.Tests.Support;

internal static class AgainstEnumeration
{
    public static AgainstEnumeration<TCost> OnTree<TCost>(CaseModel model, Enumeration<long> expected, TCost unit)
        where TCost : struct, INumber<TCost> => new(model.ToBuilder(unit).Build(), model, expected, unit);

    public static AgainstEnumeration<TCost> OnNetwork<TCost>(CaseModel model, Enumeration<long> expected, TCost unit)
        where TCost : struct, INumber<TCost> => new(model.ToNetworkBuilder(unit).Build(), model, expected, unit);
}

/// <summary>Holds every answer to a small model against enumeration, in one cost type.</summary>
internal sealed class AgainstEnumeration<TCost>(
    Problem<TCost> problem, CaseModel model, Enumeration<long> expected, TCost unit)
    where TCost : struct, INumber<TCost>
{
    private readonly Func<IReadOnlyList<long>, long?> costOf = model.CostFunction();

    public void CheckTree() => Check(Algorithm.Tree);

    /// <summary>A network model whose groups happen not to cross is solved on the tree.</summary>
    public void CheckDefault() => Check(problem.Minimize().Info.Algorithm);

    public void CheckPlainAlgorithms()
    {
        CheckMinimum(Algorithm.SteepestDescent);
        CheckMinimum(Algorithm.Scaling);
        CheckParetoFront(Algorithm.FullScan);
        CheckLexicographicFront(Algorithm.ShortestPaths);
        CheckSinglePoints(Algorithm.FullScan);
        if (model.Total.Min == model.Total.Max)
            CheckParetoFront(Algorithm.TargetedScan);
        if (model.IsZeroOne)
        {
            CheckMinimum(Algorithm.Greedy);
            CheckLexicographicFront(Algorithm.Intersection);
        }
    }

    public void CheckRankedAnswers(Algorithm algorithm) => RankedAnswers.Match(
        problem,
        new() { Algorithm = algorithm },
        expected.LexicographicFront(element => model.Elements[element].Rank),
        answer => (Whole(answer.Cost), costOf(answer.Solution), model.CountsOf(answer.Solution)));

    private void Check(Algorithm algorithm)
    {
        CheckMinimum(algorithm);
        CheckParetoFront(algorithm);
        CheckLexicographicFront(algorithm);
        CheckSinglePoints(algorithm);
    }

    private void CheckMinimum(Algorithm algorithm)
    {
        var minimum = problem.Minimize(new() { Algorithm = algorithm });
        var minimizers = expected.Minimizers;
        Assert.Equal(
            (expected.Minimum, minimizers.Count == 1, algorithm),
            (Whole(minimum.Cost), minimum.IsUnique, minimum.Info.Algorithm));
        Assert.Equal(minimizers[0], minimum.Solution);
        Assert.Null(problem.Verify(minimum).Failure);
    }

    private void CheckParetoFront(Algorithm algorithm)
    {
        var front = problem.ParetoFront(new() { Algorithm = algorithm });
        Assert.Equal(expected.ParetoFront(IsCounted), front.Select(point => (Whole(point.Cost), point.Count)));
        Assert.All(front, point =>
            Assert.Equal((Whole(point.Cost), point.Count), (costOf(point.Solution), model.CountOf(point.Solution))));
        Assert.Null(problem.Verify(front).Failure);
    }

    private void CheckLexicographicFront(Algorithm algorithm)
    {
        var front = problem.LexicographicFront(new() { Algorithm = algorithm });
        Assert.Equal(
            expected.LexicographicFront(element => model.Elements[element].Rank)
                .Select(point => (point.Cost, string.Join(' ', point.Counts))),
            front.Select(point => (Whole(point.Cost), string.Join(' ', point.Counts))));
        Assert.All(front, point => Assert.Equal(Whole(point.Cost), costOf(point.Solution)));
        Assert.All(front, point => Assert.Equal(model.CountsOf(point.Solution), point.Counts));
        Assert.Null(problem.Verify(front, new() { Algorithm = algorithm }).Failure);
        Assert.False(problem.Verify(front.Where((_, index) => index != front.Count / 2)).Passed);
        if (algorithm != Algorithm.Intersection)
            CheckRankedAnswers(algorithm);
    }

    private void CheckSinglePoints(Algorithm algorithm)
    {
        var options = new SolveOptions { Algorithm = algorithm };
        var cheapest = expected.CheapestByCount(IsCounted);
        foreach (var (count, cost) in cheapest)
        {
            Require(count, problem.CheapestWithCount(count, options));
            Require(
                cheapest.Where(other => other.Key <= count).MinBy(other => other.Value).Key,
                problem.CheapestWithCountAtMost(count, options));
            Require(cheapest.First(other => other.Value <= cost).Key, problem.LeastCountWithin(Budget(cost), options));
        }

        Assert.Throws<InfeasibleException>(() => problem.CheapestWithCount(cheapest.Keys.Max() + 1, options));
        Assert.Throws<InfeasibleException>(() => problem.CheapestWithCountAtMost(cheapest.Keys.Min() - 1, options));

        void Require(long count, CountedMinimum<TCost, Allocation> answer)
        {
            Assert.Equal((cheapest[count], count), (Whole(answer.Cost), answer.Count));
            Assert.Equal((cheapest[count], count), (costOf(answer.Solution), model.CountOf(answer.Solution)));
        }
    }

    /// <summary>Half a unit more, which is nothing in a long and keeps a double clear of its rounding.</summary>
    private TCost Budget(long cost) => (TCost.CreateChecked(cost) * unit) + (unit / TCost.CreateChecked(2));

    private bool IsCounted(int element) => model.Elements[element].Counted;

    private long Whole(TCost cost)
    {
        var units = double.CreateChecked(cost / unit);
        Assert.Equal(Math.Round(units), units, tolerance: 1e-9);
        return (long)Math.Round(units);
    }
}
