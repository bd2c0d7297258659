using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Declarations;

internal static class SymbolExtensions
{
    public static bool Is(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    /// <summary>Whether the symbol has one of these names, in any case of letters.</summary>
    public static bool IsNamed(this ISymbol symbol, params string[] names) =>
        names.Contains(symbol.Name, StringComparer.OrdinalIgnoreCase);

    public static bool IsInRuntime(this ITypeSymbol type) => type is
    {
        TypeKind: not TypeKind.Error,
        ContainingType: null,
        ContainingNamespace: { Name: "MConvex", ContainingNamespace.IsGlobalNamespace: true },
    };

    public static bool IsBounds(this ITypeSymbol? type) => type is { Name: "Bounds" } && type.IsInRuntime();

    public static bool IsInt(this ITypeSymbol? type) => type?.SpecialType is SpecialType.System_Int32;

    public static bool IsBool(this ITypeSymbol? type) => type?.SpecialType is SpecialType.System_Boolean;

    public static bool IsAmount(this ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64;

    /// <summary>The type of a field or property, or what a method returns.</summary>
    public static ITypeSymbol? ValueType(this ISymbol member) => member switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        IMethodSymbol method => method.ReturnType,
        _ => null,
    };

    public static ISymbol? Overridden(this ISymbol member) => member switch
    {
        IPropertySymbol property => property.OverriddenProperty,
        IMethodSymbol method => method.OverriddenMethod,
        _ => null,
    };

    /// <summary><c>T</c> for <c>T?</c>, whether that is a value or a reference type.</summary>
    public static ITypeSymbol WithoutNull(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type.WithNullableAnnotation(NullableAnnotation.NotAnnotated);

    /// <summary><c>TKey</c> for a pair <c>(TKey? From, TKey? To)</c>, of which either end may be nullable.</summary>
    public static ITypeSymbol? KeyOfEnds(this ITypeSymbol type) =>
        type is INamedTypeSymbol { IsTupleType: true, TupleElements: [var from, var to] }
        && from.Type.WithoutNull().Is(to.Type.WithoutNull())
            ? from.Type.WithoutNull()
            : null;

    /// <summary>The type and every type that its name mentions, such as type arguments.</summary>
    public static IEnumerable<ITypeSymbol> AndMentionedTypes(this ITypeSymbol type) => (type switch
    {
        IArrayTypeSymbol array => array.ElementType.AndMentionedTypes(),
        INamedTypeSymbol named => named.TypeArguments.SelectMany(AndMentionedTypes)
            .Concat(named.ContainingType?.AndMentionedTypes() ?? []),
        _ => [],
    }).Prepend(type);

    /// <summary>What code inside a type can mention by its bare name, and a new member would hide.</summary>
    public static IEnumerable<ISymbol> SymbolsInScope(this INamedTypeSymbol type) => type.AndContainingTypes()
        .SelectMany(AndBaseTypes)
        .SelectMany(part => part.GetMembers().Concat(part.TypeParameters).Append(part))
        .Concat(type.InstanceConstructors.SelectMany(constructor => constructor.Parameters));

    public static IEnumerable<INamedTypeSymbol> AndBaseTypes(this INamedTypeSymbol type)
    {
        for (var part = type; part is { SpecialType: SpecialType.None }; part = part.BaseType)
            yield return part;
    }

    public static IEnumerable<INamedTypeSymbol> AndContainingTypes(this INamedTypeSymbol type)
    {
        for (var part = type; part is not null; part = part.ContainingType)
            yield return part;
    }
}
