using System.Numerics;
using MConvex.Tests.Laminar;
using MConvex.Tests.Networks;

namespace MConvex.Tests.Objectives;

public class ObjectiveAgreementTests
{
    [Fact]
    public void Trees_agree_with_enumeration() =>
        Seeds.ForEach(300, random => Check(RandomModels.Small(random.Next()), random));

    [Fact]
    public void Networks_agree_with_enumeration() =>
        Seeds.ForEach(300, random => Check(RandomNetworks.Small(random.Next()), random));

    [Fact]
    public void The_corners_of_a_larger_model_are_those_of_its_front() => Seeds.ForEach(40, random =>
    {
        var seed = random.Next();
        var isTree = random.Next(3) > 0;
        var plain = isTree ? RandomModels.Create(seed, elements: 40, width: 60) : RandomNetworks.Create(seed, 30, 40);
        var model = WithObjectives(plain, random) with { CountsMoves = isTree && random.Next(2) == 0 };
        var problem = model.ToNetworkBuilder(1L).Build();

        var front = problem.ParetoFront();
        var corners = problem.ParetoCorners();

        Assert.Equal(Plane.Corners(Values(front)), Values(corners));
        Assert.Equal(front.Knee().Count, corners.Knee().Count);
        Assert.Equal(front.BestAt(7).Count, corners.BestAt(7).Count);
        Assert.Null(problem.Verify(front).Failure);
        Assert.Null(problem.Verify(corners).Failure);

        static IEnumerable<(long, long)> Values(ParetoFront<long, Allocation> front) =>
            front.Select(point => (point.Cost, point.Count));
    });

    private static void Check(CaseModel plain, Random random)
    {
        var model = WithObjectives(plain, random) with { HasPriorities = random.Next(2) == 0 };
        var priorityCostOf = model.Map(part => part with { Cost = part.PriorityCost }).CostFunction();
        Solution[] solutions = [.. model.Enumerate().Feasible.Select(each =>
            new Solution(each.Point, each.Cost, model.HasPriorities ? priorityCostOf(each.Point)!.Value : 0))];
        foreach (var variant in new[] { model, model with { CountsMoves = true } })
        {
            new Agreement<long>(variant, solutions, 1).Check();
            if (random.Next(2) == 0)
                new Agreement<double>(variant, solutions, 0.1).Check();
            else
                new Agreement<decimal>(variant, solutions, 1m / 3).Check();
        }
    }

    /// <summary>
    /// Priority costs are mostly flat, so that they leave ties, and some counts are drawn so as not to fit.
    /// </summary>
    private static CaseModel WithObjectives(CaseModel model, Random random)
    {
        var flatness = random.Next(1, 6);
        var redrawsCount = model.Elements.Length < 20 && random.Next(2) == 0;
        return model.Map(part => part with
        {
            Baseline = random.NextInt64(part.Min - 1, part.Max + 2),
            Counted = redrawsCount ? random.Next(2) == 0 : part.Counted,
            PriorityCost = random.Next(flatness) > 0
                ? [0, 0, 0, 0]
                : [random.Next(3) / 2, random.Next(-2, 3), random.Next(3), random.NextInt64(part.Min, part.Max + 1)],
        });
    }

    private sealed record Solution(long[] Point, long Cost, long PriorityCost);

    private sealed class Agreement<TCost>(CaseModel model, Solution[] all, TCost unit)
        where TCost : struct, INumber<TCost>
    {
        private readonly Problem<TCost> problem = model.ToNetworkBuilder(unit).Build();
        private readonly Solution[] held = [.. all.GroupBy(each => each.PriorityCost).MinBy(tied => tied.Key)!];

        private IEnumerable<(long, long)> Values => held.Select(each => (each.Cost, model.CountOf(each.Point)));

        public void Check()
        {
            var minimum = problem.Minimize();
            var cheapest = held.GroupBy(each => each.Cost).MinBy(tied => tied.Key)!;
            Assert.Equal(
                model.HasPriorities ? [held[0].PriorityCost, cheapest.Key] : [cheapest.Key],
                minimum.Costs.Select(Whole));
            Assert.Equal(cheapest.Count() == 1, minimum.IsUnique);
            Assert.Null(problem.Verify(minimum).Failure);

            if (model.HasPriorities)
                CheckCostCorners();
            if (MovesGoBothWaysBesideABalance() && Record.Exception(() => problem.ParetoCorners()) is { } refusal)
            {
                Assert.Contains("CostCorners()", Assert.IsType<InvalidModelException>(refusal).Message);
                return;
            }

            var corners = problem.ParetoCorners();
            RequireFront(Plane.Corners(Values), corners);
            if (!corners.MayHaveGaps)
                CheckWholeFront();
        }

        private bool MovesGoBothWaysBesideABalance()
        {
            var today = model.Elements.Sum(element => element.Baseline);
            return model is { CountsMoves: true, Nodes.Length: > 0 }
                && held.Any(each => each.Point.Sum() < today) && held.Any(each => each.Point.Sum() >= today);
        }

        private void CheckWholeFront()
        {
            var front = Plane.Front(Values);
            RequireFront(front, problem.ParetoFront());
            Assert.Equal(front, problem.StreamParetoFront().Select(point => (Whole(point.Cost), point.Count)));
            foreach (var (cost, count) in front)
            {
                var budget = (TCost.CreateChecked(cost) * unit) + (unit / TCost.CreateChecked(2));
                Assert.Equal(cost, Whole(problem.CheapestWithCountAtMost(count).Cost));
                Assert.Equal(count, model.CountOf(problem.CheapestWithCount(count).Solution));
                Assert.Equal(count, problem.LeastCountWithin(budget).Count);
            }
        }

        private void CheckCostCorners()
        {
            var corners = problem.CostCorners();
            var values = corners.Select(corner => (Whole(corner.Cost), Whole(corner.Costs[0]))).ToList();
            Assert.Equal(Plane.Corners(all.Select(each => (each.Cost, each.PriorityCost))), values);
            var atCorners = corners.Select(corner => Find(all, corner.Solution));
            Assert.Equal(values, atCorners.Select(each => (each.Cost, each.PriorityCost)));
        }

        private void RequireFront(List<(long, long)> expected, ParetoFront<TCost, Allocation> front)
        {
            Assert.Equal(expected, front.Select(point => (Whole(point.Cost), point.Count)));
            Assert.Equal(
                expected, front.Select(point => (Find(held, point.Solution).Cost, model.CountOf(point.Solution))));
            Assert.Null(problem.Verify(front).Failure);
        }

        private static Solution Find(Solution[] solutions, Allocation amounts)
        {
            long[] point = [.. amounts];
            return solutions.Single(each => each.Point.AsSpan().SequenceEqual(point));
        }

        private long Whole(TCost cost)
        {
            var units = double.CreateChecked(cost / unit);
            Assert.Equal(Math.Round(units), units, tolerance: 1e-9);
            return (long)Math.Round(units);
        }
    }
}
