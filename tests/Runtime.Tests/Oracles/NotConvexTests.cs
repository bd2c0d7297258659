namespace MConvex.Tests.Oracles;

/// <summary>A function that is not M♮-convex gets an answer or an error. The watchdog only stops a hang.</summary>
public sealed class NotConvexTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_solver_ends_on_arbitrary_costs(bool zeroOne)
    {
        var refusals = 0;
        Seeds.ForEach(200, random =>
        {
            var function = RandomFunctions.Arbitrary(random, zeroOne);
            refusals += AskEverything(function, random) + AskEverything(function.Select(cost => cost * 0.1), random);
            if (zeroOne)
            {
                var other = RandomFunctions.Arbitrary(random, zeroOne, function.ElementCount);
                Ends(token => MatroidIntersection.Minimize(function, other, null, token));
            }
        });
        Assert.True(refusals > 100);
    }

    [Fact]
    public void Scaling_ends_on_noise_over_huge_ranges() => Seeds.ForEach(20, random =>
    {
        var salt = random.NextInt64();
        var noise = new FunctionOracle<long>(
            RandomFunctions.Draw(4, () => (-1_000_000_000_000, 1_000_000_000_000)),
            new long[4],
            point => point.Aggregate(
                salt, (hash, amount) => (long.RotateLeft(hash, 23) ^ amount) * 0x2545F4914F6CDD1D) >> 40);
        var problem = Problem<long>.FromOracle(noise, element => element < 2);
        Ends(token => problem.Minimize(null, token));
        Ends(token => problem.CheapestWithCount(0, null, token));
    });

    [Fact]
    public void Falling_price_is_named()
    {
        long[] costs = [11, 10, 0];
        var problem = Problem<long>.FromOracle(
            new FunctionOracle<long>([(0, 2)], [2], point => costs[point[0]]), _ => true);
        Assert.StartsWith(
            "The cost is not M♮-convex: lowering the count to 1 cost 10, "
            + "but the next step, taking from 'Element 0', costs only 1.",
            Assert.Throws<InvalidModelException>(() => problem.ParetoFront()).Message);
    }

    private static int AskEverything<TCost>(FunctionOracle<TCost> function, Random random)
        where TCost : struct, System.Numerics.INumber<TCost>
    {
        var problem = Problem<TCost>.FromOracle(
            function,
            RandomFunctions.Counted(random, function.ElementCount),
            RandomFunctions.Ranks(random, function.ElementCount));
        return new Func<CancellationToken, object>[]
        {
            token => problem.Minimize(null, token),
            token => problem.Minimize(new() { Algorithm = Algorithm.SteepestDescent }, token),
            token => problem.ParetoFront(null, token),
            token => problem.ParetoFront(new() { Algorithm = Algorithm.FullScan }, token),
            token => problem.LexicographicFront(null, token),
            token => problem.LexicographicFront(new() { Algorithm = Algorithm.Intersection }, token),
            token => problem.CheapestWithCount(random.Next(3), null, token),
            token => problem.CheapestWithCount(random.Next(3), new() { Algorithm = Algorithm.Scaling }, token),
            token => problem.LeastCountWithin(TCost.CreateChecked(random.Next(20)), null, token),
            token => problem.CheapestWithLeastCounts(null, token),
            token => problem.CheapestWithCountsAtMost(
                [.. problem.CheapestWithLeastCounts(null, token).Counts.Select(count => count + 1)], null, token),
            token => problem.Verify(problem.StreamLexicographicFront(null, token), null, token),
        }.Count(question => Ends(question) is InvalidModelException);
    }

    private static Exception? Ends(Func<CancellationToken, object> question)
    {
        using var watchdog = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var failure = Record.Exception(() => question(watchdog.Token));
        Assert.True(failure is null or MConvexException, failure?.ToString());
        return failure;
    }
}
