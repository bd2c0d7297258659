using MConvex.Generator.Tests.Models;
using MConvex.Generator.Tests.Running;

namespace MConvex.Generator.Tests.Objectives;

public class WardTests
{
    // Only what covers the nights is left once the higher priority is held.
    private static readonly Enumeration<long> Covered =
        new([(0, 6), (0, 6), (0, 6)], x => x.Sum() is >= 6 and <= 8 && x[2] >= 2 ? x.Sum(n => n * n) : null);

    [Fact]
    public void The_front_trades_the_lowest_priority_against_moves_from_the_present_values()
    {
        var model = new Ward { Days = 5, Evenings = 0, Nights = 1 };
        long[] today = [5, 0, 1];

        var front = model.ParetoFront();

        Assert.Equal(Trades.AgainstMoves(Covered, today), front.Select(point => (point.Cost, point.Count)));
        Assert.Equal([0, 12], model.Minimize().Costs);
        Assert.Equal(20, model.CheapestWithCountAtMost(1).Cost);
        Assert.True(model.Verify(model.ParetoCorners()).Passed);
    }

    [Fact]
    public void The_oracle_is_about_the_lowest_priority_with_the_others_held() =>
        OracleAssert.Matches(Covered, new Ward().CreateOracle());
}
