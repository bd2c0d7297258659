using System.Reflection;
using MConvex.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MConvex.Generator.Tests.Compiling;

/// <summary>Runs the generator over source text, then compiles, loads and runs the result.</summary>
internal static class Build
{
    public const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.Linq; global using MConvex;";

    public static GeneratorDriver Driver(Compilation compilation) => CSharpGeneratorDriver.Create(
        [new ModelGenerator().AsSourceGenerator()],
        parseOptions: (CSharpParseOptions)compilation.SyntaxTrees.First().Options,
        driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    /// <summary>The compilation with its generated files. Any warning, in them or elsewhere, fails the test.</summary>
    public static Compilation Generate(Compilation compilation)
    {
        Driver(compilation).RunGeneratorsAndUpdateCompilation(compilation, out var output, out var diagnostics);
        var faults = diagnostics.Concat(output.GetDiagnostics())
            .Where(found => found.Severity >= DiagnosticSeverity.Warning)
            .Select(found => $"{found}\n{found.Location.SourceTree?.GetText().Lines[Line(found)]}")
            .ToList();
        Assert.True(faults.Count is 0, string.Join('\n', faults));
        return output;
    }

    /// <summary>What every MConvex analyzer reports, as a warning or an error, on a generated compilation.</summary>
    public static async Task<List<Diagnostic>> Analyze(Compilation generated, AnalyzerOptions? options = null)
    {
        var analyzers = typeof(StructureAnalyzer).Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute)))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!);
        var found = await generated.WithAnalyzers([.. analyzers], options).GetAnalyzerDiagnosticsAsync();
        return [.. found.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];
    }

    /// <summary>Calls the static method <c>Probe.Run</c> of the compiled source.</summary>
    public static T Run<T>(Compilation compilation) => Probe<Func<T>>(compilation)();

    public static TDelegate Probe<TDelegate>(Compilation compilation)
        where TDelegate : Delegate => TestCompiler.Load(Generate(compilation))
        .GetType("Probe", throwOnError: true)!
        .GetMethod("Run", BindingFlags.Static | BindingFlags.Public)!
        .CreateDelegate<TDelegate>();

    private static int Line(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line;
}
