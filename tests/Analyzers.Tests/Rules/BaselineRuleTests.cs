using static MConvex.Analyzers.Tests.Rules.RuleCheck;

namespace MConvex.Analyzers.Tests.Rules;

public class BaselineRuleTests
{
    private const string Today = "[Baseline(nameof(Sites))] int Today(string site) => 1;";

    [Theory]
    [InlineData("MCX031", Today + "[Element(0, 1)] public int [|B|];", "'B' has no baseline, but 'A' has one")]
    [InlineData("MCX031", Today + "[Elements] int[] [|Days|] => [];", "Put [Baseline(nameof(Days))] on a method")]
    [InlineData("MCX023", Today + "[Element(0, 1), Baseline, [|Counted|]] public int B;", "the count is the moves")]
    [InlineData("MCX023", Today + "[[|Baseline(nameof(Sites))|]] int Old(string site) => 1;", "both apply to 'Sites'")]
    [InlineData("MCX002", "[Baseline([|nameof(A)|])] int Today(int a) => a;", "not a collection")]
    [InlineData("MCX003", "[Baseline(nameof(Sites))] double [|Today|](string site) => 1;", "returns int or long")]
    [InlineData("MCX003", "[Elements, Baseline] int[] [|Days|] => [];", "For a collection, put")]
    [InlineData("MCX003", "[Element(0, 1), Baseline] int [|B|] { set { } }", "a readable element")]
    public Task A_fault(string id, string members, string message) => AssertFault(id, Plan(members), message);

    [Fact]
    public Task A_private_baseline_is_inherited() => AssertValid("""
        public abstract class Base { [Element(0, 8), Baseline] long A { get; set; } }
        [NetworkConvex] public partial class Plan : Base { public int Moves => ParetoFront().Count; }
        """);

    private static string Plan(string members) => $$"""
        [LaminarConvex]
        public partial class Plan
        {
            [Element(0, 8), Baseline] public int A { get; set; }
            [Elements] public string[] Sites { get; } = [];
            {{members}}
        }
        """;
}
