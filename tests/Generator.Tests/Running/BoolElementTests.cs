using MConvex.Generator.Tests.Objectives;

namespace MConvex.Generator.Tests.Running;

public partial class BoolElementTests
{
    [Fact]
    public void Choices_of_yes_or_no_match_enumeration()
    {
        var expected = new Enumeration<long>([(0, 1), (0, 1), (0, 1), (0, 3)], Cost);
        var model = new Depots();

        var front = model.ParetoFront();
        model.Apply(front[0].Solution);

        Assert.Equal(Trades.AgainstMoves(expected, [1, 0, 0, 3]), front.Select(point => (point.Cost, point.Count)));
        Assert.Equal([false, true, true], [model.North, model.South, model.West]);
        OracleAssert.Matches(expected, model.CreateOracle());
    }

    [Fact]
    public void The_arithmetic_of_a_choice_is_still_guarded() =>
        Assert.Throws<OverflowException>(() => new Depots { Rent = int.MaxValue / 2 }.Minimize());

    [Fact]
    public void An_explanation_prices_no_choice_beyond_yes_and_no()
    {
        var model = new Depots();

        var limits = model.Explain(model.Minimize()).Limits;

        Assert.Null(Assert.Single(limits, limit => limit.Name is nameof(Depots.South)).Saving);
    }

    private static long? Cost(long[] x) => x[0] + x[1] <= 1 && x.Sum() is 4
        ? (x[0] * 48) + (x[1] is 1 ? 2 : 9) + (x[2] * 4) + (x[3] * x[3] * 2)
        : null;

    [LaminarConvex]
    private sealed partial class Depots
    {
        [Element, Baseline] public bool North { get; set; } = true;
        [Element, Baseline] public bool South { get; set; }
        [Element, Baseline] public bool West { get; set; }
        [Element(0, 3), Baseline] public int Vans { get; set; } = 3;

        [Group(Max = 1)] public int Either => (North ? 1 : 0) + (South ? 1 : 0);
        [Total] public static int Sites => 4;

        public int Rent { get; init; } = 4;

        [Cost(nameof(North))] long Yearly(bool isOpen) => isOpen ? 12 * Rent : 0;
        [Cost(nameof(South))] static long Detours(bool isOpen) => isOpen ? 2 : 9;
        [Cost(nameof(West))] static long Lease(int depots) => 4 * depots;
        [Cost(nameof(Vans))] static long Fuel(int vans) => 2 * vans * vans;
    }
}
