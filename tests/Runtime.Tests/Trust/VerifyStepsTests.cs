using MConvex.Tests.Laminar;

namespace MConvex.Tests.Trust;

/// <summary>Fronts long enough that nearly every point is confirmed from the one before.</summary>
public class VerifyStepsTests
{
    [Fact]
    public void The_front_of_a_changed_model_gets_the_verdict_of_a_full_check()
    {
        var lateFaults = 0;
        var passes = 0;
        Seeds.Check(100, seed =>
        {
            var model = Draw(seed);
            var front = model.ToProblem().ParetoFront();
            var changed = Change(model, front[0].Solution, new Random(seed)).ToProblem();

            // Copies of the solutions do not know what led to them, so each is read in full.
            var expected = changed.Verify(front.Select(WithCopiedAmounts)).Failure;

            Assert.Equal(expected, changed.Verify(front).Failure);
            passes += expected is null ? 1 : 0;
            lateFaults += expected is not null && !expected.StartsWith("Point 0 ", StringComparison.Ordinal) ? 1 : 0;
        });
        Assert.True(lateFaults > 20 && passes > 10, $"{lateFaults} faults after the first point, and {passes} passes.");
    }

    [Fact]
    public void The_corners_of_a_changed_model_pass_exactly_when_they_are_still_its_corners() => Seeds.Check(60, seed =>
    {
        var model = Draw(seed) with { CountsMoves = seed % 5 == 0 };
        var corners = model.ToProblem().ParetoCorners();
        var changed = Change(model, corners[0].Solution, new Random(seed));
        var costOf = changed.CostFunction();
        var isRight = corners.All(corner => costOf(corner.Solution) == corner.Cost)
            && changed.ToProblem().ParetoCorners().Select(Position).SequenceEqual(corners.Select(Position));

        Assert.Null(model.ToProblem().Verify(corners).Failure);
        Assert.Equal(isRight, changed.ToProblem().Verify(corners).Passed);

        static (long, long) Position(ParetoPoint<long, Allocation> point) => (point.Cost, point.Count);
    });

    [Fact]
    public void A_false_cost_in_the_middle_of_a_rounded_front_is_found() => Seeds.Check(20, seed =>
    {
        var problem = Draw(seed).ToBuilder(0.1).Build();
        var front = problem.ParetoFront().ToArray();
        Assert.Null(problem.Verify(front).Failure);

        var middle = front.Length / 2;
        front[middle] = front[middle] with { Cost = front[middle].Cost + 1e-4 };

        Assert.StartsWith($"Point {middle} claims a cost", problem.Verify(front).Failure, StringComparison.Ordinal);
    });

    [Fact]
    public void Few_points_need_a_full_check() => Seeds.Check(6, seed =>
    {
        var model = seed % 2 == 0
            ? RandomModels.Create(seed, elements: 1000, width: 8)
            : RandomStores.Create(seed, elements: 1000, width: 4);
        var builder = model.ToBuilder(0.1);
        var evaluations = 0L;
        var counter = builder.Element("Counter", new(0, 1));
        builder.Cost(counter, _ => evaluations++ * 0);
        var problem = builder.Build();
        var front = problem.ParetoFront();
        var corners = problem.ParetoCorners();

        // The counter's own term is read by the checks of convexity, and then by each full check.
        evaluations = 0;
        Assert.Null(problem.Verify(front).Failure);
        Assert.Null(problem.Verify(corners).Failure);
        Assert.InRange(evaluations, 1, 200);
    });

    private static CaseModel Draw(int seed) =>
        seed % 2 == 0
            ? RandomModels.Create(seed, elements: 50, width: 4)
            : RandomStores.Create(seed, elements: 70, width: 3);

    /// <summary>Widens or narrows some bounds that the first point is clear of, or moves a few kinks.</summary>
    private static CaseModel Change(CaseModel model, Allocation first, Random random)
    {
        var kind = random.Next(4);
        var amounts = model.AmountsOfParts()(first);
        Part[] parts = [.. model.Parts.Zip(amounts, Change)];
        return model with { Elements = parts[..model.Elements.Length], Groups = parts[model.Elements.Length..^1] };

        Part Change(Part part, long amount) => kind switch
        {
            < 2 when part.Min < amount && amount < part.Max && random.Next(4) == 0 =>
                part with { Min = part.Min - 1, Max = part.Max + 1 },
            2 when part.Members.Length > 0 && random.Next(20) == 0 =>
                part with { Min = Math.Max(part.Min, amount - 2), Max = Math.Min(part.Max, amount + 2) },
            3 when Math.Abs(part.Cost[3] - amount) == 1 && random.Next(8) == 0 =>
                part with { Cost = [.. part.Cost[..3], (2 * amount) - part.Cost[3]] },
            _ => part,
        };
    }

    private static ParetoPoint<long, Allocation> WithCopiedAmounts(ParetoPoint<long, Allocation> point)
    {
        var copy = Allocation.Of(point.Amounts.Source!.GroundSet, [.. point.Amounts]);
        return new(point.Cost, point.Count, 0, copy, amounts => amounts);
    }
}
