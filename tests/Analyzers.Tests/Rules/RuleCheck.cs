using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using MConvex.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MConvex.Analyzers.Tests.Rules;

/// <summary>What a build makes of some source: the generator runs, then the compiler and every analyzer.</summary>
internal sealed record RuleCheck(
    IReadOnlyList<Diagnostic> Reported, IReadOnlyList<Diagnostic> Compiler, GeneratorRunResult Generator)
{
    public const string Usings = "global using System; global using System.Collections.Generic; global using MConvex;";

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
    [
        .. typeof(StructureAnalyzer).Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute)))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    /// <summary>The MCX diagnostics other than advice.</summary>
    public IEnumerable<Diagnostic> Faults => Reported.Where(found => found.Severity >= DiagnosticSeverity.Warning);

    public IEnumerable<Diagnostic> InGeneratedCode => Compiler.Where(found =>
        Generator.GeneratedSources.Any(file => file.SyntaxTree == found.Location.SourceTree));

    public static Task<RuleCheck> Of(string source) => Of(TestCompiler.Compile(source, Usings));

    public static async Task<RuleCheck> Of(CSharpCompilation compilation, string? fromAnotherGenerator = null)
    {
        var options = (CSharpParseOptions)compilation.SyntaxTrees[0].Options;
        var driver = CSharpGeneratorDriver.Create([new ModelGenerator().AsSourceGenerator()], parseOptions: options)
            .RunGeneratorsAndUpdateCompilation(compilation, out var output, out _);
        if (fromAnotherGenerator is not null)
            output = output.AddSyntaxTrees(CSharpSyntaxTree.ParseText(fromAnotherGenerator, options));
        var all = await output.WithAnalyzers(Analyzers).GetAllDiagnosticsAsync();
        var generator = driver.GetRunResult().Results.Single();
        Assert.Null(generator.Exception);
        Assert.Empty(all.Where(found => found.Id is "AD0001")
            .Select(found => found.Descriptor.Description.ToString(null)));

        var isOurs = all.ToLookup(found => found.Id.StartsWith("MCX", StringComparison.Ordinal));
        return new RuleCheck(
            [.. isOurs[true].OrderBy(found => found.Location.SourceSpan.Start)],
            [.. isOurs[false].Where(found => found.Severity >= DiagnosticSeverity.Warning)],
            generator);
    }

    /// <summary>Asserts that the only fault is <paramref name="id"/>, exactly where <c>[|...|]</c> marks it.</summary>
    public static async Task AssertFault(string id, string markedSource, string message)
    {
        var start = markedSource.IndexOf("[|", StringComparison.Ordinal);
        var length = markedSource.IndexOf("|]", StringComparison.Ordinal) - start - 2;
        var analysis = await Of(markedSource.Replace("[|", "").Replace("|]", ""));

        var fault = Assert.Single(analysis.Faults.Union(analysis.Reported.Where(found => found.Id == id)));
        Assert.Equal(
            (id, start, length), (fault.Id, fault.Location.SourceSpan.Start, fault.Location.SourceSpan.Length));
        Assert.Contains(message, fault.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.Empty(analysis.InGeneratedCode);
    }

    public static async Task AssertValid(string source)
    {
        var analysis = await Of(source);
        Assert.Empty(analysis.Faults);
        Assert.Empty(analysis.Compiler);
        Assert.NotEmpty(analysis.Generator.GeneratedSources);
    }

    /// <summary>A model with three elements, a collection, and the given members.</summary>
    public static string Model(string members, string attribute = "LaminarConvex") => $$"""
        [{{attribute}}]
        public partial class Plan
        {
            [Element(0, 8)] public int A { get; set; }
            [Element(0, 6)] public int B { get; set; }
            [Element(1, 4)] public int C { get; set; }
            [Elements] public string[] Sites { get; } = [];
            {{members}}
        }
        """;
}
