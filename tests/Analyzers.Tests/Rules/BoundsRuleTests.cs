using static MConvex.Analyzers.Tests.Rules.RuleCheck;

namespace MConvex.Analyzers.Tests.Rules;

public class BoundsRuleTests
{
    [Theory]
    [InlineData("[[|Element(2, -1)|]] int D { get; set; }", "minimum 2 is above its maximum -1")]
    [InlineData("[[|Group(Min = 5, Max = 4)|]] int G => A + B;", "minimum 5 is above its maximum 4")]
    public Task Empty_bounds(string members, string message) => AssertFault("MCX010", Model(members), message);

    [Theory]
    [InlineData("[[|Group(Min = 15)|]] int G => A + B;",
        "at least 15, but its members ('A', 'B') add up to at most 14")]
    [InlineData("[[|Group(Max = 0)|]] int G => A + C;", "at most 0, but its members ('A', 'C') add up to at least 1")]
    [InlineData("[Group(Max = 3)] int G => A + B; [[|Group(Min = 8)|]] int H => A + B + C;",
        "('C', 'G') add up to at most 7")]
    [InlineData("[[|Group(Min = 15)|]] int G => A + B; [Group(Max = 2)] int H => G + C;", "'G' must be at least 15")]
    [InlineData("[[|Total|]] const int T = 0;", "'T' must be at most 0")]
    public Task Contradictory_bounds(string members, string message) => AssertFault("MCX011", Model(members), message);

    [Theory]
    [InlineData("[[|Element(long.MinValue, 3)|]] long D { get; set; } [Group(Max = 2)] long G => A + D;",
        "'D' from below")]
    [InlineData("[[|Element(long.MinValue, 3)|]] long D { get; set; }", "'D' from below")]
    public Task An_unbounded_element(string members, string message) => AssertFault("MCX017", Model(members), message);

    [Theory]
    [InlineData("[Element(0, 5_000_000_000)] [|int|] D { get; set; }", "'D' can reach 5000000000")]
    [InlineData("[Element(-5_000_000_000, 0)] public [|int|] D;", "'D' can reach -5000000000")]
    [InlineData("[Element(0, int.MaxValue)] public int D; [Group] [|int|] G => A + D;", "'G' can reach 2147483655")]
    [InlineData("[Element(0, 1L << 32)] public long D; [Total] int T => 9; [Cost(nameof(D))] long F([|int|] x) => x;",
        "'x' is an int, but 'D' can reach 4294967296")]
    public Task An_int_that_is_too_narrow(string members, string message) =>
        AssertFault("MCX019", Model(members), message);

    [Theory]
    [InlineData("[Element] int D { get; set; }")]
    [InlineData("[Element] int D { get; set; } [Cost(nameof(D))] static long Gap(int x) => Math.Abs(x - 9L);")]
    [InlineData(
        "[Element(long.MinValue, 3)] public long D; [Group] long G => D; [Cost(nameof(G))] long F(long x) => -x;")]
    [InlineData("[Element] int D { get; set; } [Total] int T => 9;")]
    [InlineData("[Element] int D { get; set; } [Group(Max = 9)] int G => A + D;")]
    [InlineData("[Element] int D { get; set; } [Bounds(nameof(D))] Bounds Limit => Bounds.AtMost(3);")]
    [InlineData("[Element] int D { get; set; } [Group] int G => A + D; [Bounds(nameof(G))] Bounds Limit() => default;")]
    [InlineData(
        "[Element] public int D; [Bounds(nameof(D))] Bounds Limit => new(-9, 0); [Group(Max = -1)] int G => D;")]
    [InlineData("[Group(Min = 14, Max = 14)] int G => A + B;")]
    [InlineData("[Element(0, int.MaxValue)] public int D; [Group] int G => A + D; [Total] int T => 9;")]
    [InlineData("[Element(0, 1L << 40)] public int D; [Group(Max = 100)] int G => A + D;")]
    public Task Limits_that_can_hold_are_valid(string members) => AssertValid(Model(members));
}
