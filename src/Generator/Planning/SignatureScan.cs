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
    public static bool NamesGeneratedType(ModelDeclaration model, CancellationToken cancellationToken) =>
        model.Compilation.SyntaxTrees.Any(tree => tree.GetRoot(cancellationToken)
            .DescendantNodes(IsDeclaration)
            .OfType<IdentifierNameSyntax>()
            .Where(name => GeneratedNames.Types.Contains(name.Identifier.ValueText))
            .Any(name => IsMissingFrom(model.Type, name, model.Compilation.GetSemanticModel(tree), cancellationToken)));

    private static bool IsDeclaration(SyntaxNode node) =>
        node is not (StatementSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax);

    private static bool IsMissingFrom(
        INamedTypeSymbol model, IdentifierNameSyntax name, SemanticModel semantics, CancellationToken cancellationToken)
    {
        if (Resolve(name) is { Kind: not SymbolKind.ErrorType })
            return false;

        var owners = name.Parent switch
        {
            QualifiedNameSyntax qualified => [Resolve(qualified.Left)],
            MemberAccessExpressionSyntax access => [Resolve(access.Expression)],
            _ => name.Ancestors().OfType<TypeDeclarationSyntax>()
                .Select(type => semantics.GetDeclaredSymbol(type, cancellationToken))
                .Concat(semantics.GetImportScopes(name.SpanStart, cancellationToken)
                    .SelectMany(scope => scope.Imports)
                    .Select(import => import.NamespaceOrType)),
        };
        return owners.OfType<INamedTypeSymbol>()
            .SelectMany(owner => owner.AndBaseTypes())
            .Any(owner => owner.OriginalDefinition.Is(model));

        ISymbol? Resolve(SyntaxNode node) => semantics.GetSymbolInfo(node, cancellationToken).Symbol;
    }
}
