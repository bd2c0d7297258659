using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Benchmarks.Generated;

/// <summary>
/// What the generator does in an editor after a keystroke in a file that holds none of a project's 20 models. Each
/// keystroke renames a member there, so it changes the project's declarations and not only a body.
/// </summary>
[InProcess, WarmupCount(12), IterationCount(8)]
public class KeystrokeBenchmarks
{
    private const int Models = 20;

    private Compilation compilation = null!;
    private GeneratorDriver driver = null!;
    private SyntaxTree edited = null!;
    private int keystrokes;

    [Params(1, 1000)]
    public int OtherFiles { get; set; }

    [Params(false, true)]
    public bool AreBroken { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var models = Enumerable.Range(0, Models).Select(ModelSources.Write)
            .Select(source => AreBroken ? source.Replace("[Total]", "[Total, Counted]") : source);
        var others = Enumerable.Range(0, OtherFiles).Select(number => Service(number, "Count"));
        compilation = CSharpCompilation.Create(
            "Models",
            models.Concat(others)
                .Select((source, index) => CSharpSyntaxTree.ParseText(source, path: $"File{index}.cs")),
            CompilerInputs.References.Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)
                .WithNullableContextOptions(NullableContextOptions.Enable));
        edited = compilation.SyntaxTrees.ElementAt(Models);

        var generators = CompilerInputs.Analyzers
            .Where(path => path.EndsWith("Generator.dll", StringComparison.Ordinal))
            .Select(path => Assembly.LoadFrom(path).CreateInstance("MConvex.Generator.ModelGenerator"))
            .Cast<IIncrementalGenerator>();
        driver = CSharpGeneratorDriver.Create([.. generators]).RunGenerators(compilation);

        Keystroke();
        var files = driver.GetRunResult().GeneratedTrees
            .Count(tree => tree.FilePath.EndsWith(".MConvex.g.cs", StringComparison.Ordinal));
        Agreement.Require([files], [AreBroken ? 0 : Models]);
    }

    [Benchmark]
    public GeneratorDriver Keystroke()
    {
        var before = edited;
        edited = CSharpSyntaxTree.ParseText(Service(0, $"Count{keystrokes++}"), path: before.FilePath);
        compilation = compilation.ReplaceSyntaxTree(before, edited);
        return driver = driver.RunGenerators(compilation);
    }

    private static string Service(int number, string member) => $$"""
        using System;
        using System.Collections.Generic;

        namespace Services{{number / 50}};

        public sealed class Service{{number}}(IReadOnlyList<string> names)
        {
            public int {{member}} => names.Count;

            {{string.Concat(Enumerable.Range(0, 10).Select(Method))}}
        }
        """;

    private static string Method(int number) => $$"""
        [Obsolete("Use another.")]
        public Dictionary<string, int> Step{{number}}(string prefix, IEnumerable<int> lengths)
        {
            var found = new Dictionary<string, int>();
            foreach (var length in lengths)
                found[prefix + names[length]] = length + {{number}};
            return found;
        }

        """;
}
