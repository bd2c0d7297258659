namespace MConvex.Generator.Tests.Running;

public partial class VouchedCostTests
{
    [Fact]
    public void Vouching_for_a_cost_keeps_its_guard_against_overflow()
    {
        Assert.Equal(40_000L * 40_000, new Yard(40_000).Minimize().Cost);
        Assert.Throws<OverflowException>(() => new Yard(70_000).Minimize());
    }

    [SeparableConvex]
    private sealed partial class Yard(int crates)
    {
        [Element] public int Stacked { get; set; }
        [Total] public int Crates => crates;

        [Cost(nameof(Stacked), AssumeConvex = true)] static long Handling(int stacked) => stacked * stacked;
    }
}
