using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;

namespace MConvex.Generator.Tests.Compiling;

/// <summary>Another project, which a compiler sees through a reference assembly without private members.</summary>
internal sealed class Library
{
    private readonly byte[] image;

    public Library(string source, bool runsGenerator = true, string? alias = null)
    {
        var compilation = TestCompiler.Compile(source, Build.ImplicitUsings).WithAssemblyName("Library");
        using var whole = new MemoryStream();
        using var surface = new MemoryStream();
        var result = (runsGenerator ? Build.Generate(compilation) : compilation)
            .Emit(whole, options: new EmitOptions(includePrivateMembers: false), metadataPEStream: surface);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        image = whole.ToArray();
        Reference = MetadataReference.CreateFromImage(surface.ToArray()).WithAliases(alias is null ? [] : [alias]);
    }

    public MetadataReference Reference { get; }

    public void LoadBeside(Assembly user)
    {
        using var stream = new MemoryStream(image);
        AssemblyLoadContext.GetLoadContext(user)!.LoadFromStream(stream);
    }
}
