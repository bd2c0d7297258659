using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Declarations;

/// <summary>How code generated inside a model gets at a member that the model may have inherited.</summary>
internal static class MemberAccess
{
    /// <summary>The symbol whose accessibility decides whether a member can be read or called.</summary>
    public static ISymbol Reader(this ISymbol member) => (member as IPropertySymbol)?.GetMethod ?? member;

    public static bool CanName(this ModelDeclaration model, ISymbol symbol) =>
        symbol.ContainingType.Is(model.Type) || model.Compilation.IsSymbolAccessibleWithin(symbol, model.Type);

    /// <summary>
    /// Whether an <c>[UnsafeAccessor]</c> can stand in for a private member of a base class. On .NET 8 those do not
    /// work with generic types.
    /// </summary>
    public static bool CanBridge(this ModelDeclaration model, ISymbol member) =>
        !model.Type.IsGenericType
        && member.ContainingType is { IsGenericType: false, IsStatic: false }
        && member is not (IMethodSymbol { RefKind: not RefKind.None } or IPropertySymbol { RefKind: not RefKind.None })
        && ((member as IMethodSymbol)?.Parameters.Select(parameter => parameter.Type) ?? [])
            .Append(member.ValueType())
            .All(type => type is not null && model.CanName(type));
}
