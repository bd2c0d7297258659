using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MConvex.Generator.Tests.Compiling;

/// <summary>A project with one model, <c>Plan</c>, built in process as the SDK would build it.</summary>
internal sealed record Project(string Source)
{
    private const string Probe =
        "public static class Probe { public static long Run() => new Plan().Minimize().Cost; }";

    /// <summary>What another generator adds.</summary>
    public string OtherOutput { get; init; } = "";

    /// <summary>The value of the property <c>RunAnalyzers</c>, or null if the compiler is not told of it.</summary>
    public string? RunAnalyzers { get; init; } = "";

    public Library? Library { get; init; }

    /// <summary>The messages of the MCX errors and warnings, each after its ID.</summary>
    public async Task<List<string>> Faults()
    {
        var output = Generate(Compile(), out var faults);
        if (faults.Count is 0 && RunAnalyzers is "")
            faults = await Build.Analyze(output, new AnalyzerOptions([], new Settings(RunAnalyzers)));
        return [.. faults.Select(fault => $"{fault.Id}: {fault.GetMessage(CultureInfo.InvariantCulture)}")];
    }

    public long Minimize()
    {
        var output = Generate(Compile(Probe), out var faults);
        Assert.Empty(faults);
        var assembly = TestCompiler.Load(output);
        Library?.LoadBeside(assembly);
        return assembly.GetType("Probe")!.GetMethod("Run")!.CreateDelegate<Func<long>>()();
    }

    public string GeneratedCode() => string.Concat(Generate(Compile(), out _).SyntaxTrees.Skip(2));

    private CSharpCompilation Compile(params string[] more) => TestCompiler
        .Compile([Source, Build.ImplicitUsings, .. more])
        .AddReferences(Library is null ? [] : [Library.Reference]);

    private Compilation Generate(Compilation compilation, out List<Diagnostic> faults)
    {
        Build.Driver(compilation).WithUpdatedAnalyzerConfigOptions(new Settings(RunAnalyzers))
            .RunGeneratorsAndUpdateCompilation(compilation, out var output, out var diagnostics);
        faults = [.. diagnostics];
        return output.AddSyntaxTrees(CSharpSyntaxTree.ParseText(OtherOutput, TestCompiler.ParseOptions, "Other.g.cs"));
    }

    private sealed class Settings(string? runAnalyzers) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Properties(runAnalyzers);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Properties(string? runAnalyzers) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = key is "build_property.RunAnalyzers" ? runAnalyzers : null;
            return value is not null;
        }
    }
}
