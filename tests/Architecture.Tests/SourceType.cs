using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.Architecture.Tests;

/// <summary>A declaration of a type that is not nested. A partial type has one for each of its files.</summary>
/// <param name="Name">The full name as an assembly spells it, such as <c>MConvex.Problem`2</c>.</param>
/// <param name="Folder">The folder of the file, within its project.</param>
internal sealed record SourceType(string Name, string Folder)
{
    public static IEnumerable<SourceType> In(LayeredProject project)
    {
        var root = Path.Combine(Repository.Root, project.Folder);
        return from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
               let folder = Path.GetRelativePath(root, Path.GetDirectoryName(file)!).Replace('\\', '/')
               where folder.Split('/')[0] is not ("bin" or "obj")
               from name in NamesIn(file)
               select new SourceType(name, folder);
    }

    private static IEnumerable<string> NamesIn(string file) =>
        CSharpSyntaxTree.ParseText(File.ReadAllText(file)).GetRoot()
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .Select(NameOf)
            .OfType<string>();

    private static string? NameOf(SyntaxNode node) => node switch
    {
        TypeDeclarationSyntax type => FullName(type.Identifier, type.Arity),
        EnumDeclarationSyntax type => FullName(type.Identifier, arity: 0),
        DelegateDeclarationSyntax type => FullName(type.Identifier, type.Arity),
        _ => null,
    };

    private static string FullName(SyntaxToken identifier, int arity)
    {
        var namespaces = identifier.Parent!.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse();
        var name = string.Join('.', namespaces.Select(space => space.Name.ToString()).Append(identifier.ValueText));
        return arity == 0 ? name : $"{name}`{arity}";
    }
}
