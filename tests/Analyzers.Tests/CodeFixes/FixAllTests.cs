using MConvex.Analyzers.Tests.Rules;
using MConvex.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MConvex.Analyzers.Tests.CodeFixes;

/// <summary>Fix All as <c>dotnet format</c> calls it: with no key, and with the diagnostics of every rule.</summary>
public class FixAllTests
{
    [Fact]
    public async Task Every_fix_is_applied_beside_the_others()
    {
        var source = await File.ReadAllTextAsync(Repository.Case("programs/fix-all.cs"));

        var text = await FixAll(source, new AddPartialFix(), new WidenToLongFix(), new AddCostMethodFix());

        var analysis = await RuleCheck.Of(text);
        Assert.Empty(analysis.Reported.Concat(analysis.Compiler));
        Assert.Equal(4, analysis.Generator.GeneratedSources.Length);
        Assert.Matches(@"(?s)ACost.*BCost.*CCost.*DCost.*record Rec.*ACost.*BCost", text);
    }

    [Fact]
    public async Task A_check_by_value_goes_on_each_cost_that_is_not_proved_and_no_other()
    {
        const string Source = """
            [LaminarConvex] partial class Plan
            {
                [Element(0, 8)] public int A, B;
                [Cost(nameof(A)/*1*/), Cost(nameof(B)/*1*/)] static double Pay(int x) => Rates.Curve(x);
                [Cost(nameof(A), CheckByValue = false)] static double Rent(int x) => Helper(x);
                [Cost(nameof(B))] static double Fee(int x) => 2.0 * x;
                static double Helper(int x) => Rates.Curve(x);
            }
            [LaminarConvex] partial class Other
            {
                [Element(0, 8)] public int A;
                [Cost(nameof(A))] static double Pay(int x) => 2.0 * x;
            }
            static class Rates { public static Func<int, double> Curve { get; set; } = x => x; }
            """;

        var text = await FixAll(Source.Replace("/*1*/", ""), new CheckByValueFix());

        Assert.Equal(Source.Replace("/*1*/", ", CheckByValue = true").Replace("= false", "= true"), text);
    }

    private static async Task<string> FixAll(string source, params CodeFixProvider[] fixes)
    {
        using var workspace = new AdhocWorkspace();
        var document = workspace.AddProject("Models", LanguageNames.CSharp)
            .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
            .AddMetadataReferences(TestCompiler.References)
            .AddDocument("Usings.cs", RuleCheck.Usings).Project
            .AddDocument("Source.cs", source);
        foreach (var fix in fixes)
        {
            var context = new FixAllContext(
                document, fix, FixAllScope.Solution, null, fix.FixableDiagnosticIds, new EveryDiagnostic(), default);
            var action = await fix.GetFixAllProvider()!.GetFixAsync(context);
            var change = (await action!.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single();
            document = change.ChangedSolution.GetDocument(document.Id)!;
        }

        return (await document.GetTextAsync()).ToString();
    }

    private sealed class EveryDiagnostic : FixAllContext.DiagnosticProvider
    {
        public override async Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project, CancellationToken cancellationToken)
        {
            var compilation = await project.GetCompilationAsync(cancellationToken);
            return await compilation!.WithAnalyzers(RuleCheck.Analyzers).GetAnalyzerDiagnosticsAsync(cancellationToken);
        }

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document, CancellationToken cancellationToken) => throw new NotSupportedException();

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project, CancellationToken cancellationToken) => throw new NotSupportedException();
    }
}
