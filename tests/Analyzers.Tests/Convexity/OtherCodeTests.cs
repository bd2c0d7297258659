using MConvex.Analyzers.Tests.Rules;
using MConvex.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MConvex.Analyzers.Tests.Convexity;

/// <summary>Costs that reach into a base class, another assembly, or the output of another generator.</summary>
public class OtherCodeTests
{
    [Theory]
    [InlineData("Rate * Hours * (long)x", "", "MCX013")]
    [InlineData("Rate * (long)x * x", "", "MCX013")]
    [InlineData("Rate * Hours * (long)x", ", CheckByValue = true", "MCX013")]
    [InlineData("Rate * (long)x * x", ", CheckByValue = true", null)]
    [InlineData("Own * Hours * (long)x", "", null)]
    public async Task What_the_generator_could_not_see_draws_a_warning(string body, string option, string? expected)
    {
        var source = RuleCheck.Model(
            $"public int Hours = 2; int Own => Rate; [Cost(nameof(A){option})] long Pay(int x) => {body};");
        CSharpGeneratorDriver
            .Create([new ModelGenerator().AsSourceGenerator()], parseOptions: TestCompiler.ParseOptions)
            .RunGeneratorsAndUpdateCompilation(TestCompiler.Compile(source, RuleCheck.Usings), out var output, out _);
        var supplied = CSharpSyntaxTree.ParseText("partial class Plan { int Rate = 3; }", TestCompiler.ParseOptions);

        var found = await output.AddSyntaxTrees(supplied).WithAnalyzers(RuleCheck.Analyzers).GetAllDiagnosticsAsync();
        Assert.Equal(expected, found.SingleOrDefault(fault => fault.Severity >= DiagnosticSeverity.Warning)?.Id);
    }

    [Theory]
    [InlineData("Lot.Rate * x * x", null)]
    [InlineData("L::Prices.Rate * x * x", "MCX013")]
    [InlineData("System.Linq.Enumerable.Sum(Lots, lot => lot.Rate) * x * x", "MCX013")]
    [InlineData("((L::IPriced)Lot).Rate * x * x", "MCX013")]
    public async Task No_check_names_a_type_behind_an_alias(string body, string? expected)
    {
        var library = TestCompiler.Compile("""
            public interface IPriced { long Rate { get; } }
            public class Lot : IPriced { public long Rate { get; set; } }
            public static class Prices { public static long Rate = 1; }
            """).WithAssemblyName("Library").ToMetadataReference(aliases: ["L"]);
        var source = "extern alias L; " + RuleCheck.Model(
            $"public L::Lot Lot = new(); public L::Lot[] Lots = []; [Cost(nameof(A))] long Pay(int x) => {body};");

        var analysis = await RuleCheck.Of(TestCompiler.Compile(source, RuleCheck.Usings).AddReferences(library));
        Assert.Empty(analysis.Compiler);
        Assert.Equal(expected, analysis.Faults.SingleOrDefault()?.Id);
    }

    [Theory]
    [InlineData("Rate", "public long Rate = -1;", "public new long Rate = 1;")]
    [InlineData("Rate(s.W)", "public long Rate(int w) => -w;", "public long Rate(long w) => w;")]
    [InlineData(
        "Of(this)", "public long Rate = -1; static long Of(M0Base m) => m.Rate;", "public new long Rate = 1;")]
    public async Task A_condition_reads_the_member_that_the_cost_reads(string factor, string member, string derived)
    {
        var body = $"{{ return {factor} * x * x; }} {member}";
        var cost = (await CostBatch.Judge([new("long", "long", "open", body) { Derived = derived }])).Single();

        Assert.Equal("given", cost.Verdict);
        Assert.False(cost.Compiled.Holds(new Site(), 0, 50));
    }

    [Fact]
    public Task A_cost_in_a_generic_base_class_reads_its_data() => RuleCheck.AssertValid("""
        public class Priced<T>
        {
            public long Rate { get; init; } = 2;
            [Element(0, 8)] public int A { get; set; }
            [Cost(nameof(A))] public long Pay(int x) => Rate * x * x;
        }
        [LaminarConvex] public partial class Plan : Priced<string>;
        """);

    [Fact]
    public async Task The_checks_grow_in_step_with_the_method()
    {
        var judged = await CostBatch.Judge([Compounded(6), Compounded(12)]);

        var lengths = judged.ConvertAll(
            cost => cost.Obligations.FitsCode!.Length + cost.Obligations.Conditions.Sum(check => check.Code.Length));
        Assert.InRange(lengths[1], lengths[0], 3 * lengths[0]);
        Assert.False(judged[1].Compiled.Fits(new Site { Cap = 1L << 56 }, 0, 1));
        Assert.True(judged[1].Compiled.Fits(new Site { Cap = 1L << 40 }, 0, 1));

        static CostCase Compounded(int years) => new("long", "long", "open", "{ var price = s.Cap; "
            + $"for (var year = 0; year < {years}; year++) price += price * s.U / 100; return price * x * x; }}");
    }
}
