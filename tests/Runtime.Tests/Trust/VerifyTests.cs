using MConvex.Tests.Laminar;

namespace MConvex.Tests.Trust;

public class VerifyTests
{
    [Theory]
    [InlineData(Algorithm.Tree)]
    [InlineData(Algorithm.FullScan)]
    public void A_changed_missing_or_added_point_is_rejected(Algorithm algorithm) => Seeds.Check(60, seed =>
    {
        var problem = RandomModels.Create(seed, elements: 6, width: 4).ToProblem();
        var options = new SolveOptions { Algorithm = algorithm };
        var front = problem.ParetoFront().ToArray();
        Assert.True(problem.Verify(front, options).Passed);
        for (var index = 0; index < front.Length; index++)
        {
            var point = front[index];
            ParetoPoint<long, Allocation>[][] replacements =
                [[], [point, point], [point with { Cost = point.Cost + 1 }], [point with { Count = point.Count - 1 }]];
            foreach (var replacement in replacements)
                Assert.False(
                    problem.Verify([.. front[..index], .. replacement, .. front[(index + 1)..]], options).Passed);
        }
    });

    [Fact]
    public void The_answers_to_a_changed_model_pass_exactly_when_they_are_still_right()
    {
        var stale = 0;
        var valid = 0;
        Seeds.Check(400, seed =>
        {
            // Wider bounds leave every solution feasible at its old cost, so only the optimality conditions can object.
            var narrow = RandomModels.Small(seed);
            var wide = narrow with
            {
                Groups = Array.ConvertAll(
                    narrow.Groups, group => group with { Min = group.Min - 1, Max = group.Max + 1 }),
            };
            var front = narrow.ToProblem().ParetoFront();
            var minimum = narrow.ToProblem().Minimize();
            var truth = wide.Enumerate();
            var isRight = truth.ParetoFront(element => wide.Elements[element].Counted)
                .SequenceEqual(front.Select(point => (point.Cost, point.Count)));

            Assert.Equal(isRight, wide.ToProblem().Verify(front).Passed);
            Assert.Equal(truth.Minimum == minimum.Cost, wide.ToProblem().Verify(minimum).Passed);
            if (isRight)
                valid++;
            else
                stale++;
        });
        Assert.True(stale > 50 && valid > 50, $"{stale} stale and {valid} valid fronts.");
    }

    [Fact]
    public void A_solution_beyond_the_bounds_is_rejected()
    {
        static Problem<long> UpTo(long max)
        {
            var builder = new LaminarBuilder<long>();
            builder.Element("A", new(0, max), x => -x);
            return builder.Build();
        }

        Assert.Equal("The solution is not feasible.", UpTo(3).Verify(UpTo(4).Minimize()).Failure);
    }
}
