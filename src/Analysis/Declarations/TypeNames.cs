using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Analysis.Declarations;

/// <summary>Names types for a generated file, which declares every extern alias of its project.</summary>
internal static class TypeNames
{
    public const string Global = "global";

    private static readonly SymbolDisplayFormat Qualified = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static IEnumerable<string> ExternAliases(this Compilation compilation) =>
        compilation.References.SelectMany(Aliases).Distinct();

    /// <summary>What stands before <c>::</c> in the names of an assembly's types.</summary>
    public static string RootOf(this Compilation compilation, IAssemblySymbol? assembly) =>
        (assembly is null ? null : compilation.GetMetadataReference(assembly)) is { } reference
            ? Aliases(reference).FirstOrDefault() ?? Global
            : Global;

    public static string FullName(this ITypeSymbol type, Compilation compilation)
    {
        var parts = type.ToDisplayParts(Qualified);
        var name = new StringBuilder();
        for (var index = 0; index < parts.Length; index++)
        {
            // Each type argument has a root of its own, which belongs to the first type after it.
            var isRoot = parts[index].Kind is SymbolDisplayPartKind.Keyword && parts[index].ToString() is Global;
            var types = isRoot ? parts.Skip(index).Select(part => part.Symbol).OfType<ITypeSymbol>() : [];
            name.Append(types.FirstOrDefault() is { } rooted
                ? compilation.RootOf(rooted.ContainingAssembly)
                : parts[index].ToString());
        }

        return name.ToString();
    }

    private static IEnumerable<string> Aliases(MetadataReference reference) => reference.Properties.Aliases
        .Where(alias => alias is not Global)
        .Select(alias => SyntaxFacts.GetKeywordKind(alias) is SyntaxKind.None ? alias : "@" + alias);
}
