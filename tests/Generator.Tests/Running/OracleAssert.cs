using System.Numerics;

namespace MConvex.Generator.Tests.Running;

internal static class OracleAssert
{
    /// <summary>The oracle agrees with enumeration at every point of the box, and on every move inside it.</summary>
    public static void Matches<TCost>(Enumeration<TCost> expected, IOracle<TCost> oracle)
        where TCost : struct, INumber<TCost>
    {
        foreach (var (point, cost) in expected.Box)
            Assert.Equal(cost, oracle.Evaluate(point));

        var start = new long[oracle.ElementCount];
        oracle.GetStart(start);
        Assert.Contains(expected.Feasible, entry => entry.Point.SequenceEqual(start));

        var ends = Enumerable.Range(Transition.Outside, oracle.ElementCount + 1).ToList();
        foreach (var (point, cost) in expected.Feasible.Take(20))
        {
            foreach (var move in ends.SelectMany(from => ends.Except([from]).Select(to => new Transition(from, to))))
            {
                long[] moved =
                    [.. point.Select((x, at) => x + (at == move.Entering ? 1 : at == move.Leaving ? -1 : 0))];
                Assert.Equal(oracle.Evaluate(moved) - cost, oracle.TransitionCost(point, move)?.Amount);
            }
        }
    }

    public static void AllocatesNothing<TCost, TOracle>(TOracle oracle)
        where TCost : struct, INumber<TCost>
        where TOracle : struct, IOracle<TCost>
    {
        var point = new long[oracle.ElementCount];
        oracle.GetStart(point);
        var warm = Exercise();

        var before = GC.GetAllocatedBytesForCurrentThread();
        var answers = Exercise();
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(0, allocated);
        Assert.Equal(warm, answers);
        Assert.True(answers > 1, "No move was feasible, so no cost method ran for one.");

        int Exercise()
        {
            var feasible = oracle.Evaluate(point).HasValue ? 1 : 0;
            for (var leaving = Transition.Outside; leaving < point.Length; leaving++)
            {
                for (var entering = 0; entering < point.Length; entering++)
                {
                    if (leaving != entering && oracle.TransitionCost(point, new Transition(leaving, entering)).HasValue)
                        feasible++;
                }
            }

            return feasible;
        }
    }
}
