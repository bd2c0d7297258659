using System.Globalization;
using MConvex.Analyzers.Tests.Rules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Analyzers.Tests.Convexity;

/// <summary>The checks that a proof leaves for run time compile inside any model, and stop bad data there.</summary>
public class CheckCodeTests
{
    private const string Types = """
        public enum Kind { Near = -1, Far }
        public interface IPriced { long Rate { get; } }
        public record struct Lot(long Rate, Kind Kind, string? Tag, long? Cap, (int Low, int High) Band) : IPriced;
        public static class Tariffs { public static double Of(this Lot lot, double scale = 0.5) => lot.Rate * scale; }
        """;

    [Theory]
    [InlineData("class M(long @class, long min, long item)", "=> (@class + min + item) * x * x;")]
    [InlineData("class M", "=> @base.@int * x * x; (long @int, int) @base = (1, 2);")]
    [InlineData("class M", "=> Math * System * x * x; public long Math = 1, System = 2, MConvex = 3;")]
    [InlineData("struct M()", "=> Rate * Math.Abs(x - 0.25); public double Rate = 1;")]
    [InlineData("record M(double Rate)", "=> Rate / (x + 0.5) + 1e-7 * Rate * x * x;")]
    [InlineData("class M<T>(T price) where T : IPriced", "=> price.Rate * x * x;")]
    [InlineData("class M", "=> ((IPriced)lot).Rate * x * x + lot.Of() * x * x;")]
    [InlineData("class M", "=> lot.Kind == Kind.Near ? lot.Rate * x * x : x;")]
    [InlineData("class M", "=> (lot.Tag?.Length ?? -1) * x * x;")]
    [InlineData("class M", "=> lot.Tag is \"{0}\\n\\u0001\" or null ? lot.Rate * x * x : x;")]
    [InlineData("class M", "=> lot is { Cap: > 5 and var cap, Band.Low: 1 } ? cap * x * x : x;")]
    [InlineData("class M", "=> lot.Cap is long cap ? lot.Rate * Math.Max(0, x - cap) : 0;")]
    [InlineData("class M", "{ var (low, high) = lot.Band; return (high - low) * x * x; }")]
    [InlineData("class M", "=> Rates[0, 1] * x * x; public long[,] Rates = new long[2, 2];")]
    [InlineData("class M", "=> (Weight - 5L + Small) * x * x; public uint Weight = 1; public byte Small = 2;")]
    [InlineData("class M", "=> Weight * (double)x * x; public ulong Weight = 1;")]
    [InlineData("class M", "=> Span.TotalHours * x * x; public TimeSpan Span = default;")]
    [InlineData("class M", "=> Hidden.Rate * x * x; static class Hidden { public static long Rate = 1; }")]
    public async Task A_proof_given_the_data_compiles_in_any_culture_and_context(string type, string body)
    {
        var source = Model(type, body);
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = OddCulture();
        try
        {
            var plain = TestCompiler.Compile(source, RuleCheck.Usings);
            foreach (var options in new[]
            {
                plain.Options,
                plain.Options.WithOverflowChecks(true).WithNullableContextOptions(NullableContextOptions.Disable),
            })
            {
                var analysis = await RuleCheck.Of(plain.WithOptions(options));
                Assert.Empty(analysis.Faults.Concat(analysis.InGeneratedCode));
                Assert.DoesNotContain(analysis.Compiler, fault => fault.Severity == DiagnosticSeverity.Error);
                Assert.Contains("BrokenConditionOfPay(", Generated(analysis), StringComparison.Ordinal);
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Theory]
    [InlineData("=> lot.Rate * x * x;", -1, "'lot.Rate' must not be negative")]
    [InlineData("=> x <= 40 ? 5 * x : 200 + lot.Rate * (x - 40);", 4, "'lot.Rate' must be at least 5")]
    [InlineData("=> 1 / (lot.Rate + 0.5 - x);", 900, "the greatest amount must be")]
    public async Task Bad_data_is_refused_with_the_method_and_the_requirement(string body, long rate, string message)
    {
        var compilation = TestCompiler.Compile(Model("class M", body), RuleCheck.Usings);
        var generated = (await RuleCheck.Of(compilation)).Generator.GeneratedSources.Select(file => file.SyntaxTree);
        var assembly = TestCompiler.Load(compilation.AddSyntaxTrees(generated).AddSyntaxTrees(
            CSharpSyntaxTree.ParseText("""
                public static class Run
                {
                    public static double With(long rate) =>
                        new M { Lots = [new() { Rate = 2_000_000 }, new() { Rate = rate }] }.Minimize().Cost;
                }
                """, TestCompiler.ParseOptions)));
        var solve = assembly.GetType("Run")!.GetMethod("With")!.CreateDelegate<Func<long, double>>();

        Assert.True(double.IsFinite(solve(1_000_000)));
        var refusal = Assert.Throws<InvalidModelException>(() => solve(rate)).Message;
        Assert.All(["Pay", "Lots[1]", message], part => Assert.Contains(part, refusal, StringComparison.Ordinal));
    }

    private static string Model(string type, string body) => $$"""
        {{Types}}
        [SeparableConvex]
        public partial {{type}}
        {
            [Elements] public Lot[] Lots { get; init; } = [];
            [Total] public long All { get; } = 100_000;
            [Cost(nameof(Lots))] double Pay(Lot lot, long x) {{body}}
        }
        """;

    private static string Generated(RuleCheck analysis) =>
        analysis.Generator.GeneratedSources.Single().SourceText.ToString();

    private static CultureInfo OddCulture()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NegativeSign) = (",", "\u2212");
        return culture;
    }
}
