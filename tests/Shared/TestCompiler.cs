using System.Reflection;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Testing;

/// <summary>Compiles source text against .NET 10 and the MConvex runtime, and loads the result.</summary>
internal static class TestCompiler
{
    public static CSharpParseOptions ParseOptions { get; } = new(LanguageVersion.Latest);

    public static IReadOnlyList<MetadataReference> References { get; } =
        [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Bounds).Assembly.Location)];

    public static CSharpCompilation Compile(params IEnumerable<string> sources) => Compile(ParseOptions, sources);

    public static CSharpCompilation Compile(LanguageVersion version, params IEnumerable<string> sources) =>
        Compile(ParseOptions.WithLanguageVersion(version), sources);

    public static CSharpCompilation Compile(CSharpParseOptions options, params IEnumerable<string> sources) =>
        CSharpCompilation.Create(
            "Models",
            sources.Select((source, index) => CSharpSyntaxTree.ParseText(source, options, $"Source{index}.cs")),
            References,
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                warningLevel: 9999,
                nullableContextOptions: options.LanguageVersion < LanguageVersion.CSharp8
                    ? NullableContextOptions.Disable
                    : NullableContextOptions.Enable));

    public static Assembly Load(Compilation compilation)
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        image.Position = 0;
        return new AssemblyLoadContext(name: null, isCollectible: true).LoadFromStream(image);
    }
}
