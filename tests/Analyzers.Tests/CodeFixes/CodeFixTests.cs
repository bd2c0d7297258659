using MConvex.Analysis;
using MConvex.CodeFixes;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace MConvex.Analyzers.Tests.CodeFixes;

public class CodeFixTests
{
    [Fact]
    public Task Partial_is_added_to_the_model_and_the_types_around_it() => Check<AddPartialFix>(
        """
        public static class {|MCX001:Outer|}
        {
            // A comment.
            [LaminarConvex]
            record struct {|MCX001:Plan|}([property: Element(0, 1)] int A);
        }
        """,
        """
        public static partial class Outer
        {
            // A comment.
            [LaminarConvex]
            partial record struct Plan([property: Element(0, 1)] int A);
        }
        """);

    [Theory]
    [InlineData("SeparableConvex", "LaminarConvex")]
    [InlineData("global::MConvex.SeparableConvexAttribute()", "global::MConvex.LaminarConvexAttribute()")]
    public Task A_separable_model_becomes_laminar(string before, string after) => Check<MakeLaminarFix>(
        $$"""
        [{{before}}] partial class Plan { [Element(0, 1)] public int A; }
        partial class Plan { [{|MCX008:Group|}] int G => A; [{|MCX008:Group|}] int H => A; }
        """,
        $$"""
        [{{after}}] partial class Plan { [Element(0, 1)] public int A; }
        partial class Plan { [Group] int G => A; [Group] int H => A; }
        """);

    [Theory]
    [InlineData("[Group] int G => A + B; [Group] int {|MCX004:H|} => B + C;")]
    [InlineData("[GroupBy(nameof(D))] int G(int d) => d / 2; [{|MCX009:GroupBy(nameof(D))|}] int H(int d) => d % 2;")]
    [InlineData("[{|MCX030:Balance(nameof(D))|}] (int, int) G(int d) => (d, d + 1);")]
    public Task A_laminar_model_becomes_a_network(string members)
    {
        const string Elements = "[Element(0, 1)] public int A, B, C; [Elements] public int[] D = [];";
        var unmarked = members.Remove(members.IndexOf("{|", StringComparison.Ordinal), "{|MCX000:".Length)
            .Replace("|}", "");
        return Check<MakeNetworkFix>(
            $"[LaminarConvex] partial class Plan {{ {Elements} {members} }}",
            $"[NetworkConvex] partial class Plan {{ {Elements} {unmarked} }}");
    }

    [Fact]
    public Task An_amount_is_widened_with_the_result_that_it_flows_into() => Check<WidenToLongFix>(
        """
        [LaminarConvex] partial class Plan
        {
            [Element(0, 1L << 40)] public long A;
            [Cost(nameof(A))] static int Pay({|MCX019:int|} x) => 2 * x;
            [Cost(nameof(A))] static double Rent({|MCX019:System.Int32|} x) => x;
        }
        """,
        """
        [LaminarConvex] partial class Plan
        {
            [Element(0, 1L << 40)] public long A;
            [Cost(nameof(A))] static long Pay(long x) => 2 * x;
            [Cost(nameof(A))] static double Rent(long x) => x;
        }
        """);

    [Fact]
    public Task A_cost_that_overflows_is_widened() => Check<CostAnalyzer, WidenToLongFix>(
        """
        [LaminarConvex] partial class Plan
        {
            [Element(0, 100_000)] public int A;
            [Cost(nameof(A))] static int Pay(int x) => 5 + {|MCX014:x * x|};
        }
        """,
        """
        [LaminarConvex] partial class Plan
        {
            [Element(0, 100_000)] public int A;
            [Cost(nameof(A))] static long Pay(long x) => 5 + x * x;
        }
        """);

    [Fact]
    public Task An_element_is_widened_with_the_groups_that_hold_it() => Check<WidenToLongFix>(
        """
        [LaminarConvex] partial record Plan([property: Element(0, 1L << 40)] {|MCX019:int|} A, [property: Total] int T)
        {
            [Group] int G => A;
        }
        """,
        """
        [LaminarConvex] partial record Plan([property: Element(0, 1L << 40)] long A, [property: Total] int T)
        {
            [Group] long G => A;
        }
        """);

    [Fact]
    public Task A_cost_method_is_added_in_the_cost_type_of_the_model() => Check<AddCostMethodFix>(
        """
        [LaminarConvex] partial class Plan
        {
            [Element(0, 1)] public int {|MCX026:@class|};
            [Element(0, 1)] public int B;
            [Elements] public string[] {|MCX026:Sites|} = [];
            [Cost(nameof(B))] static decimal SitesCost(int x) => x;
        }
        """,
        """
        [LaminarConvex] partial class Plan
        {
            [Element(0, 1)] public int @class;

            [Cost(nameof(@class))] private static decimal classCost(long amount) => 0m * amount;
            [Element(0, 1)] public int B;
            [Elements] public string[] Sites = [];

            [Cost(nameof(Sites))] private static decimal SitesCost2(string item, long amount) => 0m * amount;
            [Cost(nameof(B))] static decimal SitesCost(int x) => x;
        }
        """);

    [Fact]
    public Task A_positional_record_gets_a_body_for_its_cost_method() => Check<AddCostMethodFix>(
        """
        [LaminarConvex] partial record Plan([property: Element(0, 1)] int {|MCX026:A|});

        """,
        """
        [LaminarConvex] partial record Plan([property: Element(0, 1)] int A)
        {
            [Cost(nameof(A))] private static long ACost(long amount) => 0L * amount;
        }

        """);

    private static Task Check<TFix>(string before, string after)
        where TFix : CodeFixProvider, new() => Check<StructureAnalyzer, TFix>(before, after);

    private static Task Check<TAnalyzer, TFix>(string before, string after)
        where TAnalyzer : DiagnosticAnalyzer, new()
        where TFix : CodeFixProvider, new()
    {
        var test = new CSharpCodeFixTest<TAnalyzer, TFix, DefaultVerifier>
        {
            TestCode = "using MConvex;\n" + before,
            FixedCode = "using MConvex;\n" + after,
            ReferenceAssemblies = new ReferenceAssemblies("net10.0"),
            TestBehaviors = TestBehaviors.SkipGeneratedCodeCheck | TestBehaviors.SkipSuppressionCheck,
        };
        test.TestState.AdditionalReferences.AddRange(TestCompiler.References);
        if (typeof(TFix) != typeof(AddCostMethodFix))
            test.DisabledDiagnostics.Add(Diagnostics.NoCost.Id);
        return test.RunAsync();
    }
}
