namespace MConvex.Tests.Trust;

public class LongWorkTests
{
    private const long Trillion = 1_000_000_000_000;

    [Fact]
    public void A_front_of_a_trillion_points_streams_and_is_refused_for_storing()
    {
        var problem = Line(Trillion).Build();

        var first = problem.StreamParetoFront().Take(3).ToList();
        var refusal = Assert.Throws<ProblemTooLargeException>(() => problem.ParetoFront());

        Assert.Equal([Trillion, Trillion - 1, Trillion - 2], first.Select(point => point.Solution[0]));
        Assert.StartsWith(
            "The front has 1,000,000,000,001 points, more than SolveOptions.MaxStoredPoints", refusal.Message);
        Assert.Contains("ParetoCorners()", refusal.Message);
        Assert.Equal([Trillion, 0], problem.ParetoCorners().Select(corner => corner.Count));
        Assert.Contains(
            "Stream the front", Assert.Throws<ProblemTooLargeException>(() => problem.LexicographicFront()).Message);
    }

    [Fact]
    public void The_limit_on_stored_points_is_exact()
    {
        var problem = Line(9).Build();

        Assert.Equal(10, problem.ParetoFront(new() { MaxStoredPoints = 10 }).Count);
        Assert.Throws<ProblemTooLargeException>(() => problem.ParetoFront(new() { MaxStoredPoints = 9 }));
    }

    [Fact]
    public void A_lexicographic_front_of_unknown_length_meets_the_limit_on_the_way()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Worst", new(0, 3), x => -1000 * x, rank: 1);
        builder.Element("Bad", new(0, 9), x => -x, rank: 2);

        Assert.Equal(40, builder.Build().LexicographicFront(new() { MaxStoredPoints = 40 }).Count);
        Assert.Throws<ProblemTooLargeException>(
            () => builder.Build().LexicographicFront(new() { MaxStoredPoints = 39 }));
    }

    [Fact]
    public void Progress_goes_through_the_stages_and_knows_the_length()
    {
        var reports = new ProgressLog();

        Line(500).Build().ParetoFront(new() { Progress = reports });

        Assert.Equal(
            [SolveStage.Minimizing, SolveStage.Walking, SolveStage.Done],
            reports.Select(report => report.Stage).Distinct());
        Assert.Equal(501, reports.First(report => report.Stage == SolveStage.Walking).TotalPoints);
        Assert.Equal(501, reports[^1].Points);
    }

    [Theory]
    [InlineData(Algorithm.Tree, 50)]
    [InlineData(Algorithm.Tree, 5000)]
    [InlineData(Algorithm.FullScan, 5000)]
    [InlineData(Algorithm.TargetedScan, 5000)]
    [InlineData(Algorithm.ShortestPaths, 5000)]
    [InlineData(Algorithm.SteepestDescent, 5000)]
    public void Cancellation_stops_within_a_few_calls_of_a_cost(Algorithm algorithm, int after)
    {
        using var source = new CancellationTokenSource();
        var calls = 0;
        var options = new SolveOptions { Algorithm = algorithm };
        var problem = Line(5_000_000, () =>
        {
            if (++calls == after)
                source.Cancel();
        }).Build();

        Assert.ThrowsAny<OperationCanceledException>(() => algorithm switch
        {
            Algorithm.SteepestDescent => problem.Minimize(options, source.Token),
            Algorithm.ShortestPaths => problem.LexicographicFront(options, source.Token),
            _ => (object)problem.ParetoFront(options, source.Token),
        });
        Assert.InRange(calls - after, 0, 8);
    }

    [Fact]
    public void A_depth_of_100_000_needs_no_deep_stack()
    {
        const int Depth = 100_000;
        var builder = new LaminarBuilder<long>();
        var prefix = builder.Element("E0", new(0, 2), x => x);
        for (var period = 1; period < Depth; period++)
        {
            var slope = (period % 7) - (period % 500 == 1 ? 9 : 0);
            var element = builder.Element(
                $"E{period}", new(0, 2), x => (slope * x) + (x * x), counted: period % 500 == 1);
            prefix = builder.Group($"P{period}", [prefix, element], new(period - 2, period + 2));
        }

        ParetoFront<long, Allocation>? front = null;
        var problem = builder.Build();
        var thread = new Thread(() => front = problem.ParetoFront(), maxStackSize: 256 << 10);
        thread.Start();
        thread.Join();

        Assert.Equal((400, 0), (front![0].Count, front[^1].Count));
        Assert.Equal(front[^1].Cost, builder.CreateOracle().Evaluate([.. front[^1].Solution]));
        Assert.True(problem.Verify(problem.Minimize()).Passed);
    }

    [Fact]
    public void A_step_of_a_streamed_front_allocates_nothing()
    {
        using var points =
            Laminar.RandomModels.Create(3, elements: 50, width: 4000).ToProblem().StreamParetoFront().GetEnumerator();
        Assert.True(points.MoveNext() && points.MoveNext());

        var before = GC.GetAllocatedBytesForCurrentThread();
        var steps = 0;
        while (steps < 3000 && points.MoveNext())
            steps++;

        Assert.Equal((3000, 0), (steps, GC.GetAllocatedBytesForCurrentThread() - before));
    }

    [Fact]
    public void One_problem_is_solved_and_one_front_is_read_from_several_threads()
    {
        var problem = Laminar.RandomModels.Create(5, elements: 60, width: 20).ToProblem();
        var expected = Describe(problem.ParetoFront());
        var shared = problem.ParetoFront();

        Parallel.For(0, 16, run => Assert.Equal(expected, Describe(run % 2 == 0 ? problem.ParetoFront() : shared)));

        static long[] Describe(ParetoFront<long, Allocation> front) =>
            [.. front.SelectMany(point => point.Solution.Append(point.Cost))];
    }

    private static LaminarBuilder<long> Line(long total, Action? onCall = null)
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Agency", counted: true, rank: 1);
        builder.Element("Staff", cost: x =>
        {
            onCall?.Invoke();
            return x;
        });
        builder.Total(Bounds.Exactly(total));
        return builder;
    }
}
