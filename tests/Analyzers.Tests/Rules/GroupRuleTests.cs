using static MConvex.Analyzers.Tests.Rules.RuleCheck;

namespace MConvex.Analyzers.Tests.Rules;

public class GroupRuleTests
{
    [Theory]
    [InlineData("[Group] int G => A + B; [Group] int [|H|] => B + C;",
        "'G' and 'H' cross: 'B' is in both, 'A' only in 'G' and 'C' only in 'H'")]
    [InlineData("[Group] int Inner => B; [Group] int G => C + Inner; [Group(Min = 99)] int [|H|] => A + Inner;",
        "'B' is in both, 'C' only in 'G' and 'A' only in 'H'")]
    public Task Groups_that_cross(string members, string message) => AssertFault("MCX004", Model(members), message);

    [Theory]
    [InlineData("[Group] int G => A + [|2 * B|];", "'2 * B' is neither an element nor a group")]
    [InlineData("[Group] int G => [|A - B|] + C;", "'A - B'")]
    [InlineData("[Group] int G => A + [|1|];", "'1'")]
    [InlineData("[Element] public bool D; [Group] int G => A + ([|D ? 2 : 0|]);", "'D ? 2 : 0'")]
    [InlineData("[Element] public bool D; [Group] int G => A + ([|D ? 0 : 1|]);", "'D ? 0 : 1'")]
    [InlineData("int D => 1; [Group] int G => A + [|D|];", "'D'")]
    [InlineData("[Total] int T => 3; [Group] int G => A + [|T|];", "'T'")]
    [InlineData("Plan Other => new(); [Group] int G => A + [|Other.B|];", "'Other.B'")]
    [InlineData("[Group] int G => [|(byte)A|] + B;", "'(byte)A'")]
    [InlineData("[Group] int G => [|Sites.Length|]; [Group] int Outer => G + A;", "'Sites.Length'")]
    [InlineData("[Group] int [|G|] { get; set; }", "its getter is not one expression")]
    [InlineData("[Group] int [|G|] { get { var a = A; return a + B; } }", "its getter is not one expression")]
    public Task A_group_that_is_no_sum(string members, string message) =>
        AssertFault("MCX005", Model(members), message);

    [Theory]
    [InlineData("[Group] int G => A + B + [|A|];", "'G' adds 'A' twice")]
    [InlineData("[Group] int G => A + B; [Group] int H => B + C + [|G|];",
        "'B' twice, through 'B' and again through 'G'")]
    public Task A_repeated_element(string members, string message) => AssertFault("MCX006", Model(members), message);

    [Theory]
    [InlineData("[Group] int G => A + [|G|];", "G -> G")]
    [InlineData("[Group] int F => G; [Group] int G => A + [|H|]; [Group] int H => B + G;", "G -> H -> G")]
    [InlineData("[GroupBy([|nameof(H)|])] int G(int h) => h; [GroupBy(nameof(G))] int H(int g) => g;", "G -> H -> G")]
    public Task A_cycle(string members, string message) => AssertFault("MCX007", Model(members), message);

    [Theory]
    [InlineData("[[|Group|]] int G => A + B;", "'G' is a group")]
    [InlineData("[[|GroupBy(nameof(Sites))|]] int G(string site) => 1;", "'G' is a grouping")]
    [InlineData("[[|RunningTotal(nameof(Sites))|]] Bounds R(string site) => default;", "'R' is a running total")]
    [InlineData("[Total] int T => 3; [[|Cost(nameof(T))|]] long F(int x) => x;", "'F' is a cost on the total")]
    public Task A_sum_in_a_separable_model(string members, string message) =>
        AssertFault("MCX008", Model(members, "SeparableConvex"), message);

    [Theory]
    [InlineData("[[|GroupBy(nameof(Sites))|]] char H(string site) => site[0];")]
    [InlineData("[[|RunningTotal(nameof(Sites))|]] Bounds H(string site) => default;")]
    public async Task Two_groupings_are_advice_only(string second)
    {
        var source = Model("[GroupBy(nameof(Sites))] int G(string site) => site.Length; " + second);
        await AssertFault("MCX009", source, "'G' and 'H' both group 'Sites'");
        await AssertValid(source.Replace("[|", "").Replace("|]", ""));
    }

    [Theory]
    [InlineData("[Group] int G => A + B; [Group] int H => A + B + C;")]
    [InlineData("[Group] int H => C + G; [Group] int G => B + A; [Group] int Same => A + B;")]
    [InlineData("[Group] long G => checked((long)this.A + (B + C));")]
    [InlineData("[Group] int G { get => A; } [Group] int H { get { return B + C; } }")]
    public Task Nested_and_disjoint_sums_are_valid(string members) => AssertValid(Model(members));
}
