using System.Runtime.CompilerServices;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.Generator.Planning;

/// <summary>
/// Finds the types that are no models but may have tagged members. The compiler's own search takes one attribute at a
/// time, and each such search visits every file after every keystroke.
/// </summary>
internal static class TaggedClassScan
{
    private static readonly HashSet<string> TagNames = Spellings(TagReader.MemberAttributes);
    private static readonly HashSet<string> ModelNames = Spellings(TagReader.ModelKinds);
    private static readonly ConditionalWeakTable<SyntaxTree, FileFindings> Findings = new();

    public static IEnumerable<INamedTypeSymbol> OutsideModels(
        Compilation compilation, CancellationToken cancellationToken)
    {
        var files = compilation.SyntaxTrees.Select(tree => Findings.GetValue(tree, Scan)).ToList();
        HashSet<string> names = [.. TagNames, .. Spellings(files.SelectMany(file => file.TagAliases))];
        return files.SelectMany(file => file.Uses)
            .Where(use => names.Contains(use.Attribute))
            .Select(use => use.Type)
            .Distinct()
            .Select(type => compilation.GetSemanticModel(type.SyntaxTree).GetDeclaredSymbol(type, cancellationToken))
            .Distinct(SymbolEqualityComparer.Default)
            .OfType<INamedTypeSymbol>();
    }

    private static FileFindings Scan(SyntaxTree tree)
    {
        var outline = tree.GetRoot()
            .DescendantNodes(node =>
                node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax)
            .ToList();
        var aliases = from directive in outline.OfType<UsingDirectiveSyntax>()
                      where directive is { Alias: not null, Name: { } name } && TagNames.Contains(LastWord(name))
                      select directive.Alias!.Name.Identifier.ValueText;
        var uses = from type in outline.OfType<TypeDeclarationSyntax>()
                   where !AttributesOn(type).Any(ModelNames.Contains)
                   from attribute in type.Members.SelectMany(AttributesOn).Distinct()
                   select (type, attribute);
        return new([.. aliases], [.. uses]);
    }

    private static IEnumerable<string> AttributesOn(MemberDeclarationSyntax member) =>
        member.AttributeLists.SelectMany(list => list.Attributes).Select(attribute => LastWord(attribute.Name));

    private static string LastWord(NameSyntax name) => name.GetLastToken().ValueText;

    private static HashSet<string> Spellings(IEnumerable<string> attributes) =>
        [.. attributes.SelectMany(name => new[] { name, TagReader.WithoutSuffix(name) })];

    private sealed record FileFindings(string[] TagAliases, (TypeDeclarationSyntax Type, string Attribute)[] Uses);
}
