using static MConvex.Analyzers.Tests.Rules.RuleCheck;

namespace MConvex.Analyzers.Tests.Rules;

public class MemberRuleTests
{
    [Theory]
    [InlineData("int D => 1; [Cost([|nameof(D)|])] long F(int x) => x;", "names 'D', which is not an element, group")]
    [InlineData("[Bounds([|\"a\"|])] Bounds Limit => default;", "Name one of 'A', 'B', 'C', 'Sites'.")]
    [InlineData("[Cost([|null!|])] long F(int x) => x;", "[Cost] on 'F' names ''")]
    [InlineData("[GroupBy([|nameof(A)|])] int G(int a) => a;",
        "not a collection or grouping of 'Plan'. Name one of 'Sites'")]
    [InlineData("[Counted([|nameof(A)|])] bool Is(int a) => true;", "not a collection")]
    [InlineData("[Avoid([|nameof(A)|])] int Rank(int a) => 1;", "not a collection")]
    [InlineData("[RunningTotal([|nameof(A)|])] Bounds R(int a) => default;", "not a collection")]
    public Task An_unknown_target(string members, string message) => AssertFault("MCX002", Model(members), message);

    [Theory]
    [InlineData("[Element(0, 1)] double [|D|] { get; set; }", "an int, long or bool property or field")]
    [InlineData("[Element(0, 1)] int [|this|][int i] => i;", "an int, long or bool property or field")]
    [InlineData("[Elements] System.Collections.ArrayList [|D|] => [];", "an IEnumerable<T> or a T[,]")]
    [InlineData("[Elements] int[,,] [|D|] => new int[1, 1, 1];", "an IEnumerable<T> or a T[,]")]
    [InlineData("[Bounds(nameof(Sites))] Bounds [|Limit|](string s, int scale = 2) => default;", "by 'int index'")]
    [InlineData("[Bounds(nameof(Sites))] Bounds [|Limit|](string s, int row, int column) => default;",
        "by 'int index'")]
    [InlineData("[Cost(nameof(Sites))] long [|F|](string site, int x, int index) => x;", "by 'int index'")]
    [InlineData("[Elements] int[,] D => null!; [Counted(nameof(D))] bool [|Is|](int d, int column, int row) => true;",
        "by 'int row, int column'")]
    [InlineData("[Elements] int[,] D => null!; [GroupBy(nameof(D))] int [|R|](int row, int column) => row;",
        "by 'int row, int column'")]
    [InlineData(
        "[GroupBy(nameof(Sites))] int G(string s) => 1; [Cost(nameof(G))] long [|F|](int g, int i, int x) => x;",
        "(amount) or (int, amount)")]
    [InlineData("[Cost(nameof(A))] long [|F|](bool x) => 1;", "an int or long amount")]
    [InlineData("[Elements] Missing[] [|D|] => []; [Cost(nameof(D))] long F(int item, int x) => x;", "of a known type")]
    [InlineData("[Group] double [|G|] => A + B;", "a readable int or long property")]
    [InlineData("[Total] string [|T|] => \"9\";", "int, long or Bounds")]
    [InlineData("[Total] int [|T|] { set { } }", "a readable")]
    [InlineData("[GroupBy(nameof(Sites))] void [|G|](string site) { }", "a method (string) that returns a key")]
    [InlineData("[GroupBy(nameof(Sites))] ReadOnlySpan<char> [|G|](string site) => site;", "returns a key")]
    [InlineData("[RunningTotal(nameof(Sites))] int [|R|](string site) => 1;", "a method (string) that returns Bounds")]
    [InlineData("[Bounds(nameof(A))] Bounds [|Limit|](int a) => default;", "a method () that returns Bounds")]
    [InlineData("[Cost(nameof(A))] long [|F|](in int x) => x; long F(int x) => -x;", "named differently")]
    [InlineData("[Bounds(nameof(Sites))] Bounds [|Limit|](int site) => default;",
        "a method (string) that returns Bounds")]
    [InlineData("[Cost(nameof(A))] float [|F|](int x) => x;", "returns int, long, decimal or double")]
    [InlineData("[Cost(nameof(A))] long [|F|]() => 1;", "a method (amount) that")]
    [InlineData("[Cost(nameof(A))] long [|F|](double x) => 1;", "an int or long amount")]
    [InlineData("[Cost(nameof(A))] long [|F|](string site, int x) => x;", "a method (amount) that")]
    [InlineData("[Cost(nameof(A))] long [|F|](ref int x) => x;", "a method (amount) that")]
    [InlineData("[Cost(nameof(A))] long [|F|]<T>(int x) => x;", "a method (amount) that")]
    [InlineData("[Cost(nameof(Sites))] long [|F|](int x, string site) => x;", "(amount) or (string, amount)")]
    [InlineData("[Counted(nameof(Sites))] int [|Is|](string site) => 1;", "returns bool")]
    [InlineData("[Counted] bool [|Is|](string site) => true;", "an element or a collection")]
    [InlineData("[Group, Counted] int [|G|] => A + B;", "an element or a collection")]
    [InlineData("[Avoid(nameof(Sites))] long [|Rank|](string site) => 1;", "int, int? or an enum")]
    [InlineData("[Avoid(1)] int [|D|] => 1;", "an element or a collection")]
    public Task A_wrong_signature(string members, string message) => AssertFault("MCX003", Model(members), message);

    [Fact]
    public Task Decimal_beside_double() => AssertFault(
        "MCX018",
        Model("""
            [Cost(nameof(A))] long F(int x) => x;
            [Cost(nameof(B))] decimal G(int x) => x;
            [Cost(nameof(A)), Cost(nameof(C))] [|double|] H(int x) => x;
            """),
        "'H' returns double, but 'G' returns decimal");

    [Theory]
    [InlineData("void [|Minimize|]() { }", "'Minimize' clashes")]
    [InlineData("class [|Solution|];", "'Solution' clashes")]
    [InlineData("[Element(0, 1)] public int [|Apply|];", "'Apply' clashes")]
    [InlineData("[Element(0, 1), Counted] public int D; int [|ParetoFront|] => 1;", "'ParetoFront' clashes")]
    [InlineData("[Element(0, 1)] public new int [|ToString|];", "'ToString' clashes")]
    public Task A_clash_with_a_generated_member(string members, string message) =>
        AssertFault("MCX020", Model(members), message);

    [Theory]
    [InlineData("[Total] int T => 1; [[|Total|]] int U => 2;", "[Total] on 'U' conflicts with [Total] on 'T'")]
    [InlineData("[Element(0, 1), [|Total|]] public int D;", "conflicts with [Element] on 'D'")]
    [InlineData("[GroupBy(nameof(Sites))] int G(string s) => 1; [[|GroupBy(nameof(G))|]] int G(int g) => g;",
        "one name")]
    [InlineData(
        "[Counted(nameof(Sites))] bool P(string s) => true; [[|Counted(nameof(Sites))|]] bool Q(string s) => true;",
        "both apply to 'Sites'")]
    [InlineData("[Elements, Avoid(1)] int[] D => []; [[|Avoid(nameof(D))|]] int Rank(int d) => d;",
        "both apply to 'D'")]
    public Task Conflicting_attributes(string members, string message) =>
        AssertFault("MCX023", Model(members), message);

    [Fact]
    public Task An_element_with_no_cost() => AssertFault(
        "MCX026",
        Model("""
            [Element(0, 1)] public int [|D|];
            [Group] int G => A + B + C;
            [GroupBy(nameof(Sites))] int Size(string site) => site.Length;
            [Cost(nameof(G)), Cost(nameof(Size))] long F(long x) => x;
            """),
        "No cost depends on 'D'");

    [Theory]
    [InlineData("int ParetoFront => 1; int LexicographicFront => 2;")]
    [InlineData("[Cost(nameof(Sites))] long F(object site, in long x) => x; [Cost(nameof(Sites))] int F(int x) => 0;")]
    [InlineData("[Bounds(nameof(Sites)), Bounds(nameof(A))] static readonly Bounds Limit = new(0, 3);")]
    [InlineData("[Avoid(nameof(Sites))] DayOfWeek? Rank(string site) => null;")]
    public Task Unusual_members_that_fit_are_valid(string members) => AssertValid(Model(members));
}
