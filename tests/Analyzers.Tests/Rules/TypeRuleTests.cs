using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static MConvex.Analyzers.Tests.Rules.RuleCheck;

namespace MConvex.Analyzers.Tests.Rules;

public class TypeRuleTests
{
    private const string Body = "{ [Element(0, 1)] public int A { get; set; } }";

    [Theory]
    [InlineData("MCX001", $"[LaminarConvex] class [|Plan|] {Body}", "'Plan' is not partial")]
    [InlineData("MCX001", $"struct [|Outer|] {{ [LaminarConvex] partial record Plan {Body} }}",
        "'Outer' is not partial")]
    [InlineData("MCX022", $"[LaminarConvex] [|file|] class Plan {Body}", "'Plan' is declared 'file'")]
    [InlineData("MCX022", $"[|file|] partial class Outer {{ [LaminarConvex] partial class Plan {Body} }}",
        "'Outer' is")]
    [InlineData("MCX022", "[LaminarConvex] [|static|] partial class Plan;", "declared 'static'")]
    [InlineData("MCX022", $"[LaminarConvex] [|ref|] partial struct Plan {Body}", "declared 'ref'")]
    [InlineData("MCX020", $"[LaminarConvex] partial class [|Solution|] {Body}", "'Solution' clashes")]
    [InlineData("MCX020", $"[LaminarConvex] partial class Plan<[|Oracle|]> {Body}", "'Oracle' clashes")]
    [InlineData("MCX020", "class Solution; [LaminarConvex] partial class Plan { [Elements] [|Solution|][] A => []; }",
        "'Solution' clashes")]
    [InlineData("MCX003", "[LaminarConvex] partial class Plan { [Element, Obsolete(\"\", true)] int [|A|] => 0; }",
        "which [Obsolete] with 'error: true' forbids")]
    [InlineData("MCX023", $"[LaminarConvex, [|SeparableConvex|]] partial class Plan {Body}", "keep one of the two")]
    [InlineData("MCX024", "partial class Plan; [LaminarConvex] partial class [|Plan|];", "no amount to choose")]
    [InlineData("MCX027", "class Plan { [[|Element|]] public int A, B; }", "mark 'Plan' [LaminarConvex]")]
    [InlineData("MCX027", "interface IPlan { [[|Total|]] int T { get; } }", "member of the model that implements")]
    [InlineData("MCX027", "class Plan { void M() { [[|Cost(\"A\")|]] static long F(int x) => x; } }", "local function")]
    public Task A_fault_in_the_type(string id, string source, string message) => AssertFault(id, source, message);

    [Theory]
    [InlineData(
        "class Base<T> { [Total] int [|Size|] => 1; } [LaminarConvex] partial class Plan : Base<int> " + Body,
        "'Base.Size': make it and the types in its signature protected")]
    [InlineData(
        "class Base { class Item; [Elements] Item[] [|Items|] => []; } [LaminarConvex] partial class Plan : Base;",
        "'Base.Items': make it and the types in its signature protected")]
    [InlineData(
        $"class Base {Body} [LaminarConvex] partial class Plan : Base {{ new string [|A|] => \"\"; }}",
        "'Base.A': this member hides it")]
    public Task An_inherited_member_out_of_reach(string source, string message) =>
        AssertFault("MCX025", source, message);

    [Theory]
    [InlineData($"[LaminarConvex] public partial class Base {Body}", "MCX025")]
    [InlineData("public class Base { [Element(0, 1)] public int A; [Group] public int G => A; }", "MCX025")]
    [InlineData($"public class Base {Body}", null)]
    public async Task A_base_class_in_another_assembly(string library, string? id)
    {
        using var image = new MemoryStream();
        var compiled = TestCompiler.Compile(library, Usings).WithAssemblyName("Library");
        Assert.True(compiled.Emit(image).Success);
        MetadataReference[] asBuiltAndInAnEditor =
            [MetadataReference.CreateFromImage(image.ToArray()), compiled.ToMetadataReference()];

        foreach (var reference in asBuiltAndInAnEditor)
        {
            var source = "[LaminarConvex] partial class Plan : Base { [Cost(nameof(A))] long F(int x) => x; }";
            var analysis = await Of(TestCompiler.Compile(source, Usings).AddReferences(reference));
            Assert.Equal(id, analysis.Faults.SingleOrDefault()?.Id);
            Assert.Equal(id is null ? 1 : 0, analysis.Generator.GeneratedSources.Length);
            Assert.Empty(analysis.Compiler);
        }
    }

    [Fact]
    public Task A_fault_in_a_base_model_is_reported_once() => AssertFault(
        "MCX010",
        "[LaminarConvex] partial class Base { [[|Element(1, 0)|]] public int A; }"
            + "[LaminarConvex] partial class Plan : Base;",
        "'A' allows no amount");

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "7.3")]
    [InlineData(LanguageVersion.CSharp11, "11.0")]
    public async Task An_old_language_version_gets_one_diagnostic(LanguageVersion version, string name)
    {
        var analysis = await Of(TestCompiler.Compile(version, $"[MConvex.LaminarConvex] class Plan {{ }}"));

        var fault = Assert.Single(analysis.Reported);
        Assert.Equal("MCX021", fault.Id);
        Assert.Contains($"uses C# {name}.", fault.GetMessage(null), StringComparison.Ordinal);
        Assert.Empty(analysis.Compiler);
        Assert.Empty(analysis.Generator.GeneratedSources);
    }

    [Fact]
    public async Task An_invalid_model_does_not_stop_its_neighbours()
    {
        var analysis = await Of($$"""
            [LaminarConvex] partial class First {{Body}}
            [LaminarConvex] partial class Broken { [Element(0, 1)] public string A => ""; }
            [LaminarConvex] partial class Last {{Body}}
            class User { long Sum => new First().Minimize().Cost + new Last().Minimize().Cost; }
            """);

        Assert.Equal("MCX003", Assert.Single(analysis.Faults).Id);
        Assert.Empty(analysis.Compiler);
    }

    // The compiler stops before the analyzers when a signature names a missing type, so the generator must speak.
    [Theory]
    [InlineData("class User { void Show(Plan.Solution solution) { } }", true)]
    [InlineData("class User { List<global::Plan.Oracle>? Oracles { get; set; } }", true)]
    [InlineData("partial class Plan { Solution? Best => null; }", true)]
    [InlineData("class Child : Plan { Solution? Best => null; }", true)]
    [InlineData("class User { void Show(Child.Solution solution) { } } class Child : Plan;", true)]
    [InlineData("using Best = Plan.Solution;", true)]
    [InlineData("using static Plan; class User { Solution? Best => null; }", true)]
    [InlineData("class User { void Show() { Plan.Solution best = new Plan().Minimize().Solution; } }", false)]
    [InlineData("class Solution; class User { Solution? Other => null; }", false)]
    [InlineData($"[LaminarConvex] partial class Other {Body} class User {{ Other.Solution Best => default; }}", false)]
    public async Task The_generator_reports_only_where_the_analyzers_will_not_run(string user, bool reports)
    {
        var model = "[LaminarConvex] partial class Plan { [Element(1, 0)] public int A { get; set; } }";
        var analysis = await Of(TestCompiler.Compile(model, user, Usings));

        Assert.Equal(reports ? ["MCX010"] : [], analysis.Generator.Diagnostics.Select(found => found.Id));
        Assert.All(analysis.Generator.Diagnostics, found => Assert.Equal(
            analysis.Faults.Single().ToString(), found.ToString()));
    }
}
