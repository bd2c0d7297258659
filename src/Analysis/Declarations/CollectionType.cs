using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Declarations;

internal enum CollectionShape
{
    List,
    Sequence,

    /// <summary>A sequence of pairs, each of which is known by its key.</summary>
    Dictionary,

    /// <summary>A two-dimensional array.</summary>
    Grid,
}

/// <summary>The type of an <c>[Elements]</c> member.</summary>
internal sealed record CollectionType(CollectionShape Shape, ITypeSymbol Item)
{
    /// <summary>Null for a type that enumerates nothing, or items of several types.</summary>
    public static CollectionType? Of(ITypeSymbol? type)
    {
        if (type is null or IArrayTypeSymbol { Rank: > 2 })
            return null;
        if (type is IArrayTypeSymbol array)
            return new(array.Rank is 2 ? CollectionShape.Grid : CollectionShape.List, array.ElementType);

        var known = type is ITypeParameterSymbol parameter ? parameter.ConstraintTypes.ToList() : [type];
        var contracts = known.Concat(known.SelectMany(part => part.AllInterfaces))
            .OfType<INamedTypeSymbol>()
            .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
            .ToList();
        if (OnlyItemOf(contracts, SpecialType.System_Collections_Generic_IReadOnlyList_T) is { } listed)
            return new(CollectionShape.List, listed);
        return OnlyItemOf(contracts, SpecialType.System_Collections_Generic_IEnumerable_T) is { } item
            ? new(contracts.Exists(IsDictionary) ? CollectionShape.Dictionary : CollectionShape.Sequence, item)
            : null;
    }

    private static ITypeSymbol? OnlyItemOf(List<INamedTypeSymbol> contracts, SpecialType contract) =>
        contracts.FindAll(part => part.OriginalDefinition.SpecialType == contract) is [var only]
            ? only.TypeArguments[0]
            : null;

    private static bool IsDictionary(INamedTypeSymbol contract) =>
        contract.MetadataName is "IDictionary`2" or "IReadOnlyDictionary`2"
        && contract.ContainingNamespace.ToDisplayString() is "System.Collections.Generic";
}
