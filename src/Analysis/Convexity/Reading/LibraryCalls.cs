using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Convexity.Reading;

/// <summary>The methods of .NET, other than those of <see cref="MathCalls"/>, whose effects are known.</summary>
internal static class LibraryCalls
{
    private static readonly HashSet<string> Lookups =
    [
        "BinarySearch", "Clone", "Contains", "ContainsKey", "Equals", "Exists", "Find", "FindIndex", "GetLength",
        "GetValueOrDefault", "IndexOf", "ToArray", "ToString", "TryGetValue",
    ];

    public static bool IsLinq(IMethodSymbol method) => Owner(method) == "System.Linq.Enumerable";

    /// <summary>Whether the method changes nothing that it is handed.</summary>
    public static bool OnlyReads(IMethodSymbol method) => Owner(method) is { } owner
        && owner.StartsWith("System.", StringComparison.Ordinal)
        && (IsLinq(method) || Lookups.Contains(method.Name)
            || owner is "System.String" or "System.TimeSpan" or "System.DateTime" or "System.Enum"
                or "System.Math" or "System.MathF"
            || NumberTypes.Of(method.ContainingType) != NumberType.Other);

    /// <summary>Whether the method at most throws or writes a trace.</summary>
    public static bool IsGuard(IMethodSymbol method) => method is { IsStatic: true, ReturnsVoid: true }
        && Owner(method) is "System.Diagnostics.Debug" or "System.Diagnostics.Trace" or "System.Console"
            or "System.ArgumentException" or "System.ArgumentNullException" or "System.ArgumentOutOfRangeException";

    /// <summary>The type of the items, if <c>foreach</c> and LINQ are known to see the same ones in a list.</summary>
    public static ITypeSymbol? ItemType(ITypeSymbol? list) => list switch
    {
        IArrayTypeSymbol { IsSZArray: true } array => array.ElementType,
        INamedTypeSymbol { DeclaringSyntaxReferences.IsEmpty: true } named
            when named.ToDisplayString().StartsWith("System.", StringComparison.Ordinal) =>
            named.AllInterfaces.Prepend(named).FirstOrDefault(IsSequence)?.TypeArguments[0],
        _ => null,
    };

    private static bool IsSequence(INamedTypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T;

    private static string? Owner(IMethodSymbol method) =>
        method.ContainingType is { DeclaringSyntaxReferences.IsEmpty: true } type
            ? $"{type.ContainingNamespace?.ToDisplayString()}.{type.Name}"
            : null;
}
