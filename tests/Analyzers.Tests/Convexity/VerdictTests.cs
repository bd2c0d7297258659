using MConvex.Analyzers.Tests.Rules;

namespace MConvex.Analyzers.Tests.Convexity;

/// <summary>Where each verdict is reported and what it says, in a whole build with the generator.</summary>
public class VerdictTests
{
    [Theory]
    [InlineData(
        "=> 3L * x * x + [|Math.Min(100L * x, 500 + 40L * x)|];",
        "'Freight' is not convex on 0..200: unit 8 costs 145 but unit 9 only 111. Each further unit must cost at "
        + "least as much as the one before. Remove the discount, or solve each price band on its own.")]
    [InlineData("=> 7 + 80 * ([|(x + 11) / 12|]);", "unit 1 costs 80 but unit 2 only 0")]
    [InlineData("=> 9 * x - [|Math.Abs(x - 3)|];", "unit 3 costs 10 but unit 4 only 8")]
    [InlineData("=> [|x == 0 ? 0 : 100 + x|];", "Remove the fixed charge")]
    [InlineData("=> x + Rebate(x); static long Rebate(int n) => [|Math.Min(n, 50)|];", "unit 50 costs 2")]
    [InlineData("{ var half = [|x / 2|]; return 4 + half; }", "Rounding makes steps")]
    [InlineData("=> Rate * x + [|Math.Min(x, 5)|]; public long Rate = 2;", "(with 'Rate' at 1; other data leaves")]
    public Task A_refutation_blames_the_innermost_part(string body, string message) =>
        RuleCheck.AssertFault("MCX012", Model(body), message);

    [Theory]
    [InlineData(
        "=> 5L + [|x * x * x * x * x|];", "at 74, 'x * x * x * x * x' comes to 2219006624, which does not fit 'int'")]
    [InlineData("=> Rate * ([|20_000_000 * x|]); public long Rate = 2;", "'Freight' overflows on 0..200: at 108,")]
    public Task An_overflow_names_the_operation(string body, string message) =>
        RuleCheck.AssertFault("MCX014", Model(body), message);

    [Theory]
    [InlineData("=> x + [|Curve(x)|]; public Func<int, long> Curve = n => n;", "'Curve(x)' runs code that")]
    [InlineData(
        "=> [|Table[x]|]; public long[] Table = [];", "'Table[x]' looks the amount up in a table that may change")]
    [InlineData("=> Rate * ([|x / 2|]); public long Rate = 2;", "with 'Rate' at 1, unit 2 costs 1 but unit 3 only 0")]
    [InlineData("{ [|try { return x; } finally { }|] }", "is code that the prover does not follow")]
    [InlineData("=> x < 9 ? x : [|throw new ArgumentException()|];", "throws at 9")]
    public Task A_warning_names_what_could_not_be_followed(string body, string message) =>
        RuleCheck.AssertFault("MCX013", Model(body), message);

    [Fact]
    public Task A_virtual_cost_is_unknown() => RuleCheck.AssertFault(
        "MCX013",
        RuleCheck.Model("[Cost(nameof(A))] protected virtual long [|Pay|](int x) => x;"),
        "it can be overridden");

    [Fact]
    public Task A_discount_that_bounds_could_avoid_is_a_warning() => RuleCheck.AssertFault(
        "MCX013",
        RuleCheck.Model("""
            [Bounds(nameof(Sites))] Bounds Limits(string site) => new(0, site.Length);
            [Cost(nameof(Sites))] long Pay(string site, long x) => [|Math.Min(x, 70)|];
            """),
        "unit 70 costs 1 but unit 71 only 0, so the bounds must keep the amount away from there");

    [Fact]
    public async Task A_range_from_data_excuses_a_fall_that_it_is_likely_to_avoid()
    {
        (string Body, string Open, string Bounds)[] expected =
        [
            ("Math.Sqrt(x)", "MCX012", "MCX012"),
            ("x + x / 5000", "MCX012", "MCX013"),
            ("Math.Min(x, 70)", "MCX012", "MCX013"),
            ("x * x * x - 30 * x * x", "MCX012", "given"),
            ("-x * x * x", "MCX012", "MCX013"),
            ("3000 * x * x - x * x * x", "given", "given"),
        ];

        var judged = await CostBatch.Judge([.. expected.SelectMany(row => new CostCase[]
        {
            new("double", "long", "open", row.Body),
            new("double", "long", "bounds", row.Body),
        })]);

        Assert.Equal(expected, judged.Chunk(2).Select(pair => (pair[0].Case.Body, pair[0].Verdict, pair[1].Verdict)));
    }

    [Theory]
    [InlineData("[Cost(nameof(A), AssumeConvex = true)] long Pay(int x) => x.ToString().Length;")]
    [InlineData("[Cost(nameof(Sites), AssumeConvex = true)] long Pay(string site, long x) => Math.Min(x, 70);")]
    public Task A_user_may_vouch_for_what_is_in_doubt(string cost) => RuleCheck.AssertValid(RuleCheck.Model(cost));

    [Theory]
    [InlineData("AssumeConvex")]
    [InlineData("CheckByValue")]
    public Task No_option_silences_a_counterexample_in_a_declared_range(string option) => RuleCheck.AssertFault(
        "MCX012", RuleCheck.Model($"[Cost(nameof(A), {option} = true)] long Pay(int x) => [|x / 2|];"), "0..8");

    [Fact]
    public async Task The_warning_advises_a_check_by_value_which_ends_it()
    {
        await RuleCheck.AssertFault(
            "MCX013", Model("=> [|Table[x]|]; long[] Table = [];"), ". Add 'CheckByValue = true'");
        await RuleCheck.AssertValid(
            RuleCheck.Model("[Cost(nameof(A), CheckByValue = true)] long Pay(int x) => x.ToString().Length;"));
    }

    [Fact]
    public Task A_curve_that_hides_in_rounding_is_refuted_by_a_wide_chord() => RuleCheck.AssertFault(
        "MCX012",
        RuleCheck.Model("""
            [Element(3000, 5000)] public int X { get; set; }
            [Cost(nameof(X))] double Pay(int x) => [|500f * MathF.Sqrt(x)|];
            """),
        " units up to 30");

    [Fact]
    public async Task A_method_is_judged_on_the_range_of_each_target()
    {
        const string Pay = "static long Pay(int x) => [|Math.Min(x, 6)|];";
        await RuleCheck.AssertValid(
            RuleCheck.Model("[Cost(nameof(B)), Cost(nameof(C))] static long Pay(int x) => Math.Min(x, 6);"));
        await RuleCheck.AssertFault("MCX012", RuleCheck.Model("[Cost(nameof(B)), Cost(nameof(A))] " + Pay), "0..8");
    }

    [Fact]
    public Task An_inherited_cost_is_reported_once() => RuleCheck.AssertFault(
        "MCX012",
        RuleCheck.Model("[Cost(nameof(A))] protected static long Pay(int x) => [|x / 2|];")
            + "[LaminarConvex] public partial class Wider : Plan { [Element(0, 3)] public int D { get; set; } }",
        "'Pay'");

    private static string Model(string body) =>
        RuleCheck.Model($"[Element(0, 200)] public int X {{ get; set; }} [Cost(nameof(X))] long Freight(int x) {body}");
}
