using MConvex.Analysis.Declarations;
using MConvex.Analyzers.Tests.Rules;
using MConvex.Generator.Checks;
using Microsoft.CodeAnalysis;

namespace MConvex.Analyzers.Tests.Convexity;

public class RobustnessTests
{
    private const string Typed = """
        { long[] steps = [1, 2]; var (a, b) = (Rate, 2.5); long sum = steps[x % 2];
        for (var i = 0; i < x; i++) sum += i > 3 ? a : Steps[0];
        switch (x) { case > 3 when Name?.Length is 2: return Half(x); default: break; }
        if (Rates.TryGetValue("k", out var r)) sum <<= 1; foreach (var s in steps) sum -= s;
        return x switch { 0 => -sum, _ => (long)Math.Round(Math.Pow(x, b) * r, 1) }; long Half(int n) => n / 2; }
        """;

    public static TheoryData<string> Huge =>
    [
        "{ long y = 0; while (x >= 0) y ^= 1; return y; }",
        "=> F(x + 1) + F(x + 2);",
        "=> " + string.Join(" + ", Enumerable.Repeat("Rate * x", 400)) + ";",
        "{ var y = Rate + x; " + string.Concat(Enumerable.Repeat("y = y * y + x; ", 60)) + "return y; }",
        "{ long y = x; " + string.Concat(Enumerable.Range(0, 40).Select(i => $"if (y > Steps[{i}]) y += x; "))
            + "return y; }",
        "{ long y = Rate; for (var i = 0; i < x; i++) for (var j = 0; j < 1_000_000; j++) y ^= j; return y; }",
    ];

    [Fact]
    public async Task Half_typed_code_crashes_nothing_and_draws_no_verdict()
    {
        // Each prefix of the body, and the body with each of its tokens missing, in one file each.
        var tokens =
            Microsoft.CodeAnalysis.CSharp.SyntaxFactory.ParseTokens(Typed).Select(token => token.Span).ToList();
        var bodies = tokens.Select(span => Typed[..span.Start])
            .Concat(tokens.Select(span => Typed.Remove(span.Start, span.Length)));
        var analysis = await RuleCheck.Of(
            TestCompiler.Compile([.. bodies.Select((body, i) => Model($"M{i}", body)), RuleCheck.Usings]));

        var broken = analysis.Compiler.Where(fault => fault.Severity == DiagnosticSeverity.Error)
            .Select(fault => fault.Location.SourceTree).ToHashSet();
        Assert.True(broken.Count > tokens.Count);
        Assert.DoesNotContain(analysis.Faults, fault =>
            fault.Id is "MCX012" or "MCX013" or "MCX014" && broken.Contains(fault.Location.SourceTree));
        Assert.Empty(analysis.InGeneratedCode);
    }

    [Theory]
    [MemberData(nameof(Huge))]
    public async Task Past_the_budget_the_verdict_is_unknown(string body)
    {
        var analysis = await RuleCheck.Of(Model("M", body));

        Assert.Equal("MCX013", Assert.Single(analysis.Faults).Id);
        Assert.Empty(analysis.InGeneratedCode);
    }

    [Fact]
    public void A_cancelled_proof_throws_and_leaves_nothing_behind()
    {
        var compilation = TestCompiler.Compile(Model("M", "=> Rate * x * x;"), RuleCheck.Usings);

        Assert.Throws<OperationCanceledException>(
            () => Obligations(compilation, new CancellationToken(canceled: true)));
        Assert.Equal("'Rate' must not be negative", Assert.Single(Obligations(compilation).Conditions).Requirement);
    }

    [Fact]
    public void A_proof_is_made_again_when_a_helper_in_another_file_changes()
    {
        const string Helper = "partial class M { static long Curve(long n) => n * n; }";
        var before = TestCompiler.Compile(Model("M", "=> Curve(x);"), Helper, RuleCheck.Usings);
        var edited = TestCompiler.Compile(Helper.Replace("n * n", "n % 9", StringComparison.Ordinal)).SyntaxTrees[0];

        Assert.True(Obligations(before).IsProved);
        Assert.False(Obligations(before.ReplaceSyntaxTree(before.SyntaxTrees[1], edited)).IsProved);
    }

    private static ProofObligations Obligations(Compilation compilation, CancellationToken cancellationToken = default)
    {
        var model =
            ModelDeclaration.Read(compilation.GetTypeByMetadataName("M")!, compilation, CancellationToken.None)!;
        var cost = model.Costs.Single();
        return ObligationWriter.Write(cost, model, new("a", "b", "c", "d", "e"), cancellationToken);
    }

    private static string Model(string name, string body) => $$"""
        [LaminarConvex]
        public partial class {{name}}
        {
            public long Rate = 1;
            public long[] Steps = [];
            public string? Name = null;
            public Dictionary<string, double> Rates = [];
            [Element(0, 1000)] public int X { get; set; }
            [Cost(nameof(X))] long F(int x) {{body}}
        }
        """;
}
