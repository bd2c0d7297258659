using System.Runtime.CompilerServices;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.Generator.Planning;

/// <summary>
/// Finds declarations that name a type which a skipped model lacks. After such an error the compiler stops without
/// running analyzers, and the user would see only the missing type and never the reason.
/// </summary>
internal static class SignatureScan
{
    // A file is walked once while it stays unedited, and a compilation once for all its models.
    private static readonly ConditionalWeakTable<SyntaxTree, List<IdentifierNameSyntax>> Mentions = new();
    private static readonly ConditionalWeakTable<Compilation, HashSet<ISymbol>> Lacking = new();

    public static bool NamesGeneratedType(
        ISymbol model, Compilation compilation, CancellationToken cancellationToken) =>
        Lacking.GetValue(compilation, _ => FindLacking(compilation, cancellationToken)).Contains(model);

    private static HashSet<ISymbol> FindLacking(Compilation compilation, CancellationToken cancellationToken)
    {
        var lacking = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (var tree in compilation.SyntaxTrees)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (Mentions.GetValue(tree, FindMentions) is not { Count: > 0 } names)
                continue;

            var semantics = compilation.GetSemanticModel(tree);
            var owners = names.SelectMany(name => OwnersIfMissing(name, semantics, cancellationToken));
            lacking.UnionWith(owners.OfType<INamedTypeSymbol>()
                .SelectMany(owner => owner.AndBaseTypes())
                .Select(owner => owner.OriginalDefinition));
        }

        return lacking;
    }

    private static List<IdentifierNameSyntax> FindMentions(SyntaxTree tree) =>
    [
        .. tree.GetRoot().DescendantNodes(Locations.MayHoldDeclarations)
            .OfType<IdentifierNameSyntax>()
            .Where(name => GeneratedNames.Types.Contains(name.Identifier.ValueText)),
    ];

    /// <summary>The types in which a name that does not resolve was looked for.</summary>
    private static IEnumerable<ISymbol?> OwnersIfMissing(
        IdentifierNameSyntax name, SemanticModel semantics, CancellationToken cancellationToken)
    {
        if (Resolve(name) is { Kind: not SymbolKind.ErrorType })
            return [];

        return name.Parent switch
        {
            QualifiedNameSyntax qualified => [Resolve(qualified.Left)],
            MemberAccessExpressionSyntax access => [Resolve(access.Expression)],
            _ => name.Ancestors().OfType<TypeDeclarationSyntax>()
                .Select(type => semantics.GetDeclaredSymbol(type, cancellationToken))
                .Concat(semantics.GetImportScopes(name.SpanStart, cancellationToken)
                    .SelectMany(scope => scope.Imports)
                    .Select(import => import.NamespaceOrType)),
        };

        ISymbol? Resolve(SyntaxNode node) => semantics.GetSymbolInfo(node, cancellationToken).Symbol;
    }
}
