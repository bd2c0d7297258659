using MConvex.Analysis.Declarations;
using MConvex.Generator.Core;
using MConvex.Generator.Specs;
using Microsoft.CodeAnalysis;

namespace MConvex.Generator.Planning;

/// <summary>Works out how to reopen the model's type, and what its public members may mention.</summary>
internal static class TypePlanner
{
    public static TypeSpec Plan(INamedTypeSymbol model) => new(
        FileStem(model) + GeneratedNames.FileSuffix,
        model.ContainingNamespace.IsGlobalNamespace ? null : model.ContainingNamespace.ToDisplayString(),
        Name(model),
        new(model.AndContainingTypes().Reverse().Select(type => $"partial {Keyword(type)} {Name(type)}")));

    /// <summary>
    /// The widest accessibility for a member of a solution whose type mentions <paramref name="key"/>.
    /// </summary>
    public static string? AccessibilityWith(ITypeSymbol key, INamedTypeSymbol model)
    {
        var hidden = key.AndMentionedTypes().OfType<INamedTypeSymbol>()
            .Where(type => type.DeclaredAccessibility is not Accessibility.Public)
            .ToList();
        return hidden.Count is 0 ? "public" : hidden.All(IsSeenWhereverModelIs) ? "internal" : null;

        bool IsSeenWhereverModelIs(INamedTypeSymbol type) =>
            type.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedOrInternal
            || model.AndContainingTypes()
                .Where(part => part.DeclaredAccessibility is Accessibility.Private)
                .SelectMany(part => part.ContainingType.AndContainingTypes())
                .Any(owner => owner.Is(type.ContainingType?.OriginalDefinition));
    }

    private static string Name(INamedTypeSymbol type) => Spelling.Identifier(type.Name) + (type.Arity is 0
        ? ""
        : $"<{string.Join(", ", type.TypeParameters.Select(parameter => Spelling.Identifier(parameter.Name)))}>");

    private static string Keyword(INamedTypeSymbol type) => (type.TypeKind, type.IsRecord) switch
    {
        (TypeKind.Interface, _) => "interface",
        (TypeKind.Struct, true) => "record struct",
        (TypeKind.Struct, false) => "struct",
        (_, true) => "record",
        _ => "class",
    };

    // File names ignore case, so namesakes after the first are numbered.
    private static string FileStem(INamespaceOrTypeSymbol symbol)
    {
        var container = (INamespaceOrTypeSymbol)symbol.ContainingSymbol;
        var earlier = container.GetMembers()
            .Where(other => string.Equals(other.Name, symbol.Name, StringComparison.OrdinalIgnoreCase))
            .Where(other => other is INamespaceOrTypeSymbol && Arity(other) == Arity(symbol))
            .TakeWhile(other => !other.Is(symbol))
            .Count();
        var stem = symbol.Name + (Arity(symbol) > 0 ? $"-{Arity(symbol)}" : "")
            + (earlier > 0 ? $"+{earlier + 1}" : "");
        return container is INamespaceSymbol { IsGlobalNamespace: true } ? stem : $"{FileStem(container)}.{stem}";
    }

    private static int Arity(ISymbol symbol) => (symbol as INamedTypeSymbol)?.Arity ?? 0;
}
