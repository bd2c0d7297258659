using System.Collections.Immutable;
using System.Reflection;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MConvex.Benchmarks.Generated;

/// <summary>
/// A build of 200 models with the generator and every analyzer, against a build that is given the generated files.
/// Both go from source text to an assembly in memory.
/// </summary>
public class CompileBenchmarks
{
    private static readonly MetadataReference[] References =
        [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Bounds).Assembly.Location)];

    private readonly (string Path, string Text)[] sources =
        [.. Enumerable.Range(0, 200).Select(number => ($"Model{number}.cs", ModelSources.Write(number)))];

    private readonly ImmutableArray<DiagnosticAnalyzer> analyzers = Load<DiagnosticAnalyzer>("MConvex.Analyzers");
    private readonly IIncrementalGenerator generator = Load<IIncrementalGenerator>("MConvex.Generator").Single();
    private (string Path, string Text)[] generated = [];

    [GlobalSetup]
    public async Task Setup()
    {
        generated = [.. Generate().SyntaxTrees.Skip(sources.Length).Select(tree => (tree.FilePath, tree.ToString()))];
        Agreement.Require([generated.Length, await GeneratorAndAnalyzers()], [sources.Length, GeneratedFilesGiven()]);
    }

    [Benchmark(Baseline = true)]
    public long GeneratedFilesGiven() => Emit(Parse(sources.Concat(generated)));

    // The compiler shares its bound method bodies with the analyzers. Its public API cannot, so this binds them twice.
    [Benchmark]
    public async Task<long> GeneratorAndAnalyzers()
    {
        var compilation = Generate();
        var diagnostics = await compilation.WithAnalyzers(analyzers).GetAnalyzerDiagnosticsAsync();
        return diagnostics.IsEmpty ? Emit(compilation) : throw new InvalidOperationException(diagnostics[0].ToString());
    }

    private Compilation Generate()
    {
        CSharpGeneratorDriver.Create(generator)
            .RunGeneratorsAndUpdateCompilation(Parse(sources), out var output, out _);
        return output;
    }

    private static CSharpCompilation Parse(IEnumerable<(string Path, string Text)> files) => CSharpCompilation.Create(
        "Models",
        files.Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path)),
        References,
        new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));

    private static long Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        return result.Success ? image.Length : throw new InvalidOperationException(result.Diagnostics[0].ToString());
    }

    private static ImmutableArray<T> Load<T>(string assembly) =>
    [
        .. Assembly.Load(assembly).GetTypes()
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T)))
            .Select(type => (T)Activator.CreateInstance(type)!),
    ];
}
