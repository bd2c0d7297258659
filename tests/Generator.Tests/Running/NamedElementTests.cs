namespace MConvex.Generator.Tests.Running;

/// <summary>The straight-line <c>Evaluate</c> must end as the general one does when something is amiss.</summary>
public partial class NamedElementTests
{
    [Fact]
    public void An_infinite_cost_at_the_end_of_a_range_is_not_feasible()
    {
        var oracle = new Queues().CreateOracle();

        Assert.Equal(1.5, oracle.Evaluate([1, 2]));
        Assert.Null(oracle.Evaluate([0, 3]));
    }

    [Fact]
    public void Each_of_many_elements_is_held_to_its_own_range()
    {
        var oracle = new Shelves().CreateOracle();
        for (var element = 0; element < oracle.ElementCount; element++)
        {
            var (min, max) = element < 5 ? (0, 1) : (-2, 3);
            for (var amount = -3; amount <= 4; amount++)
            {
                var amounts = new long[oracle.ElementCount];
                amounts[element] = amount;
                Assert.Equal(amount >= min && amount <= max, oracle.Evaluate(amounts).HasValue);
            }
        }
    }

    [Fact]
    public void Amounts_of_the_wrong_length_are_refused() =>
        Assert.Throws<ArgumentException>(() => new Queues().CreateOracle().Evaluate([1, 2, 0]));

    [Fact]
    public void Amounts_whose_sum_would_wrap_are_not_feasible() =>
        Assert.Null(new Queues().CreateOracle().Evaluate([long.MaxValue, long.MaxValue]));

    [Fact]
    public void A_cost_that_throws_is_named_with_its_amount()
    {
        var oracle = new Lookup([0, 1, 3, 6]).CreateOracle();
        var broken = new Lookup([0, 1]);

        var error = Assert.Throws<InvalidModelException>(() => broken.CreateOracle().Evaluate([3, 0]));

        Assert.Equal(7, oracle.Evaluate([3, 1]));
        Assert.Contains("'Price'", error.Message, StringComparison.Ordinal);
        Assert.IsType<IndexOutOfRangeException>(error.InnerException);
    }

    [Fact]
    public void A_sum_of_costs_that_leaves_long_overflows() =>
        Assert.Throws<OverflowException>(() => new Lookup([0, 1, 2, long.MaxValue]).CreateOracle().Evaluate([3, 3]));

    [Fact]
    public void An_int_element_whose_data_lets_it_outgrow_an_int_is_refused()
    {
        var error = Assert.Throws<OverflowException>(() => new Wide(3_000_000_000).Minimize());

        Assert.Equal(2_000_000_000, new Wide(2_000_000_000).Minimize().Solution.Units);
        Assert.Contains("'Units'", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cost_that_would_wrap_at_an_allowed_amount_overflows()
    {
        var oracle = new Steep(1L << 60).CreateOracle();

        Assert.Equal(1L << 60, oracle.Evaluate([1]));
        Assert.Throws<OverflowException>(() => oracle.Evaluate([4]));
    }

    [SeparableConvex]
    private sealed partial class Shelves
    {
        [Element(0, 1)] public const int A = 0, B = 0, C = 0, D = 0, E = 0;
        [Element(-2, 3)] public const int F = 0, G = 0, H = 0, I = 0, J = 0, K = 0;
    }

    [SeparableConvex]
    private sealed partial class Steep(long rate)
    {
        [Element(0, 5)] public int Units { get; set; }
        public long Rate { get; } = rate;

        [Cost(nameof(Units))] private long Pay(long units) => Rate * units * units;
    }

    [SeparableConvex]
    private sealed partial class Queues
    {
        [Total] public const int Servers = 3;

        [Element] public long North { get; set; }
        [Element] public long South { get; set; }

        [Cost(nameof(North), AssumeConvex = true), Cost(nameof(South), AssumeConvex = true)]
        private static double Wait(long servers) => 1.0 / servers;
    }

    [SeparableConvex]
    private sealed partial class Lookup(long[] prices)
    {
        [Element(0, 3)] public int First { get; set; }
        [Element(0, 3)] public int Second { get; set; }

        [Cost(nameof(First), AssumeConvex = true), Cost(nameof(Second), AssumeConvex = true)]
        private long Price(int units) => prices[units];
    }

    [SeparableConvex]
    private sealed partial class Wide(long wanted)
    {
        [Element] public int Units { get; set; }
        [Total] public long Wanted => wanted;
    }
}
