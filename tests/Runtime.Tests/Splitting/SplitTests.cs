namespace MConvex.Tests.Splitting;

public sealed class SplitTests
{
    [Fact]
    public void Cents_seats_and_replicas_are_as_the_docs_say()
    {
        // begin-snippet: split
        var cents = Split.Proportionally(10_000, new long[] { 3, 2, 2 });          // 4286, 2857, 2857
        var refund = Split.Proportionally(-100, new[] { 19.99m, 19.99m, 19.99m }); // -34, -33, -33
        var tied = refund.TiedShares;                                              // 0, 1, 2

        int[] votes = [100_000, 80_000, 30_000, 20_000];
        var seats = Split.Proportionally(8, votes, SplitMethod.DHondt);            // 4, 3, 1, 0

        Bounds[] limits = [Bounds.AtMost(10), default, default];
        var replicas = Split.Proportionally(100, new[] { 90, 9, 1 }, bounds: limits); // 10, 81, 9
        // end-snippet

        Assert.Equal("4286, 2857, 2857", cents.ToString());
        Assert.Equal("-34, -33, -33 (tied)", refund.ToString());
        Assert.Equal([0, 1, 2], tied);
        Assert.Equal([4, 3, 1, 0], seats);
        Assert.Equal([10, 81, 9], replicas);
    }

    [Fact]
    public void Any_sequence_of_weights_will_do()
    {
        Assert.Equal([6, 4], Split.Proportionally(10, [3, 2]));
        Assert.Equal([6, 4], Split.Proportionally(10, [0.3m, 0.20m]));
        Assert.Equal([6, 4], Split.Proportionally(10, new List<long> { 3, 2 }));
        Assert.Equal([6, 4], Split.Proportionally(10, "abc de".Split(' ').Select(word => word.Length)));
    }

    [SkippableTheory]
    [InlineData(88, false)]
    [InlineData(89, true)]
    public void The_House_has_its_official_seats_until_New_York_gains_89_people(int more, bool movesASeat)
    {
        var rows = File.ReadLines(Repository.PublicData("apportionment-2020-table01.csv")).Skip(1)
            .Select(line => line.Split(',')).ToList();
        var people = rows.Select(row => Convert.ToInt64(row[1], null) + (row[0] == "New York" ? more : 0));
        var expected = rows.Select(row => Convert.ToInt64(row[2], null)
            + (movesASeat ? row[0] switch { "New York" => 1, "Minnesota" => -1, _ => 0 } : 0));
        Assert.Equal(expected, Split.Proportionally(435, people, SplitMethod.HuntingtonHill));
    }

    [Theory]
    [MemberData(nameof(SplitPropertyTests.Methods), MemberType = typeof(SplitPropertyTests))]
    public void The_ends_of_the_types_are_exact(SplitMethod method)
    {
        const long Half = 1L << 62;
        Assert.Equal([0, long.MinValue], Split.Proportionally(long.MinValue, [0, 1], method));
        Assert.Equal([-Half, -Half], Split.Proportionally(long.MinValue, [decimal.MaxValue, decimal.MaxValue], method));
        Assert.Equal([Half, Half - 1], Split.Proportionally(long.MaxValue, [long.MaxValue, long.MaxValue], method));
        Assert.Equal([0, 1], Split.Proportionally(1, [decimal.MaxValue - 1, decimal.MaxValue], method));
        Assert.Equal([1, 2, 0], Split.Proportionally(3, [1e-28m, 2e-28m, decimal.Negate(0.0m)], method));
    }

    [Fact]
    public void A_tie_between_roots_is_seen()
    {
        // The second unit of weight 1 and the ninth of weight 6 both go by 1 / √2.
        var split = Split.Proportionally(10, [1, 6], SplitMethod.HuntingtonHill);
        Assert.Equal("2, 8 (tied)", split.ToString());
    }

    [Theory]
    [InlineData(new long[0], "There are no weights.")]
    [InlineData(new long[] { 0, 0 }, "Every weight is 0.")]
    [InlineData(new long[] { 1, -2 }, "weights[1] is −2, but no weight may be negative.")]
    public void Bad_weights_are_named(long[] weights, string message) => Assert.StartsWith(
        message, Assert.Throws<ArgumentException>(nameof(weights), () => Split.Proportionally(5, weights)).Message);

    [Theory]
    [InlineData(10, 6, 9, "The total is 10, but the bounds need 12.")]
    [InlineData(10, 0, 4, "The total is 10, but the bounds allow only 8, since a weight of 0")]
    [InlineData(-10, -9, -6, "The total is -10, but the bounds need -12.")]
    [InlineData(10, 5, 4, "bounds[0] is 5..4, which allows nothing.")]
    [InlineData(-10, 1, 9, "bounds[0] is 1..9, but a share of -10 lies between that and 0.")]
    [InlineData(10, long.MaxValue, long.MaxValue, "The total is 10, but the bounds need 18,446,744,073,709,551,614.")]
    public void Impossible_bounds_are_named(long total, long min, long max, string message)
    {
        Bounds[] bounds = [new(min, max), new(min, max), default];
        var error = Assert.Throws<ArgumentException>(() => Split.Proportionally(total, [1, 1, 0], bounds: bounds));
        Assert.StartsWith(message, error.Message);
    }

    [Fact]
    public void Other_bad_arguments_are_named()
    {
        Assert.Throws<ArgumentNullException>("weights", () => Split.Proportionally(1, (long[])null!));
        Assert.Throws<ArgumentOutOfRangeException>("method", () => Split.Proportionally(1, [1], (SplitMethod)9));
        Assert.Throws<ArgumentException>("bounds", () => Split.Proportionally(1, [1, 1], bounds: [default]));
    }
}
