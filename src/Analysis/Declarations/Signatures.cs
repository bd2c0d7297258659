using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Declarations;

/// <summary>Which members each attribute may stand on.</summary>
internal static class Signatures
{
    // The amount comes last. One with such a name has changed places with the index.
    private static readonly string[] IndexNames = ["index", "position", "row", "column", "col"];

    /// <summary>
    /// Whether generated code can use the member as its tag says, applied to <paramref name="target"/>.
    /// </summary>
    public static bool Fits(Tag tag, TargetDeclaration target, Compilation compilation)
    {
        if (!tag.Member.CanBeReferencedByName || tag.Member.ValueType() is not { } type)
            return false;
        if (IsBanned(tag.Member) || HasByValueTwin(tag.Member))
            return false;

        var isValue = tag.Member is IFieldSymbol or IPropertySymbol { GetMethod: not null };
        var parameters = Parameters(tag.Member);
        var takesItem = parameters is not null && AreForItem(parameters);
        return tag.Role switch
        {
            Role.Element => tag.Member is IFieldSymbol or IPropertySymbol && (type.IsAmount() || type.IsBool()),
            Role.Elements => isValue && IsStorable(type)
                && CollectionType.Of(type) is { } items && IsStorable(items.Item),
            Role.Group => isValue && type.IsAmount(),
            Role.Total => isValue && (type.IsAmount() || type.IsBounds()),
            Role.GroupBy => takesItem && IsStorable(type),
            Role.RunningTotal => takesItem && type.IsBounds(),
            Role.Balance => takesItem && type.KeyOfEnds() is { } key && IsStorable(key) && !HasEndsSwapped(type),
            Role.Keys => isValue && ListsKeys(type),
            Role.Baseline => tag.NamesTarget ? takesItem && type.IsAmount() : isValue,
            Role.Bounds => (isValue || takesItem || parameters is []) && type.IsBounds(),
            Role.Cost => IsCost(type) && parameters is [.., var amount]
                && (amount.Type.IsAmount() || (amount.Type.IsBool() && target.IsBool))
                && (parameters.Count is 1 || AreForItem(parameters.GetRange(0, parameters.Count - 1)))
                && !(parameters.Count > 2 && amount.IsNamed(IndexNames)),
            Role.Counted when tag.NamesTarget => takesItem && type.IsBool(),
            Role.Avoid when tag.NamesTarget => takesItem && IsRank(type.WithoutNull()),
            _ => tag.Member.Is(target.Member) && (tag.Role is Role.Counted || tag.Argument(0) is int),
        };

        bool AreForItem(List<IParameterSymbol> some) =>
            some is [var first, ..] && IsItem(first.Type) && AreIndices([.. some.Skip(1)], target)
            && !IsMeantAsIndex(first, target);

        // A target with no item type has a fault of its own, which should not spread to everything that names it.
        bool ListsKeys(ITypeSymbol list) => target.ItemType is not { } key || !IsStorable(key)
            || (IsStorable(list) && compilation.HasImplicitConversion(
                list, compilation.GetSpecialType(SpecialType.System_Collections_Generic_IEnumerable_T).Construct(key)));

        bool IsItem(ITypeSymbol parameter) => target.IsPerItem && parameter.TypeKind is not TypeKind.Error
            && (target.ItemType is not { } item || !IsStorable(item)
                || compilation.HasImplicitConversion(item, parameter));
    }

    /// <summary>The members that fit, in words that follow "must be".</summary>
    public static string Expected(Tag tag, TargetDeclaration? target)
    {
        var item = target?.ItemType?.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat) ?? "item";
        var isPerItem = target is { IsPerItem: true };
        var indices = target?.Collection?.Shape switch
        {
            null => "",
            CollectionShape.Grid => ". The item may be followed by 'int row, int column'",
            _ => ". The item may be followed by 'int index'",
        };
        var words = tag.Role switch
        {
            _ when IsBanned(tag.Member) => "a member that code may use, which [Obsolete] with 'error: true' forbids",
            _ when HasByValueTwin(tag.Member) => "named differently from its overload that takes no 'in' parameter",
            Role.Element => "an int, long or bool property or field",
            Role.Elements => "a readable property or field that is an IEnumerable<T> or a T[,] of a known type",
            Role.Group => "a readable int or long property",
            Role.Total => "a readable int, long or Bounds property or field",
            Role.GroupBy => $"a method ({item}) that returns a key of a known type",
            Role.RunningTotal => $"a method ({item}) that returns Bounds",
            Role.Balance => $"a method ({item}) that returns (TKey? From, TKey? To), in that order",
            Role.Keys => $"a readable property or field that is an IEnumerable<{item}>",
            Role.Baseline when tag.NamesTarget => $"a method ({item}) that returns int or long",
            Role.Baseline => "a readable element. For a collection, put [Baseline(nameof(collection))] on a method",
            Role.Bounds when isPerItem => $"a Bounds property, or a method ({item}) that returns Bounds",
            Role.Bounds => "a Bounds property or field, or a method () that returns Bounds",
            Role.Cost => $"a method (amount){(isPerItem ? $" or ({item}, amount)" : "")} that takes an int or "
                + "long amount and returns int, long, decimal or double",
            Role.Counted when tag.NamesTarget => $"a method ({item}) that returns bool",
            Role.Avoid when tag.NamesTarget => $"a method ({item}) that returns int, int? or an enum",
            _ => "an element or a collection" + (tag.Role is Role.Avoid ? ", with a constant rank" : ""),
        };
        var mayWantIndex = tag.Member is IMethodSymbol { Parameters: [var first, ..] all }
            && (all.Length > 1 || first.IsNamed(IndexNames));
        return tag.NamesTarget && mayWantIndex ? words + indices : words;
    }

    // Null for anything but a method that can be called with plain values and no type arguments.
    private static List<IParameterSymbol>? Parameters(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Ordinary, Arity: 0 } method
        && method.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In)
            ? [.. method.Parameters]
            : null;

    // A parameter with a default value is meant to be left out, and would silently get the index.
    private static bool AreIndices(List<IParameterSymbol> parameters, TargetDeclaration target) =>
        parameters.TrueForAll(parameter => parameter.Type.IsInt() && !parameter.IsOptional) && parameters switch
        {
            [] => true,
            [_] => target.Kind is Role.Elements or Role.RunningTotal,
            [var row, var column] => target.Collection?.Shape is CollectionShape.Grid
                && !row.IsNamed("column", "col") && !column.IsNamed("row"),
            _ => false,
        };

    // In an array of numbers, (int row, int column) would silently get the cell and its index.
    private static bool IsMeantAsIndex(IParameterSymbol item, TargetDeclaration target) =>
        target.Collection?.Shape is CollectionShape.Grid && item.Type.IsAmount() && item.IsNamed(IndexNames);

    private static bool IsBanned(ISymbol member) => member.GetAttributes().Any(attribute =>
        attribute is { AttributeClass.Name: nameof(ObsoleteAttribute), ConstructorArguments: [_, { Value: true }] });

    // A call with plain values would silently go to the twin.
    private static bool HasByValueTwin(ISymbol member) =>
        member is IMethodSymbol method
        && method.ContainingType.GetMembers(method.Name).OfType<IMethodSymbol>().Any(other =>
            other.Parameters.Length == method.Parameters.Length
            && method.Parameters.All(own => own.Type.Is(other.Parameters[own.Ordinal].Type))
            && method.Parameters.Any(own =>
                own.RefKind is RefKind.In && other.Parameters[own.Ordinal].RefKind is RefKind.None));

    // The ends are taken by position, so a pair named (To, From) would silently reverse every flow.
    private static bool HasEndsSwapped(ITypeSymbol pair) =>
        pair is INamedTypeSymbol { TupleElements: [var first, var second] }
        && (first.IsNamed("to") || second.IsNamed("from"));

    private static bool IsCost(ITypeSymbol type) =>
        type.IsAmount() || type.SpecialType is SpecialType.System_Decimal or SpecialType.System_Double;

    private static bool IsRank(ITypeSymbol type) => type.IsInt() || type.TypeKind is TypeKind.Enum;

    // Whether generated code can name the type and use it as a type argument.
    private static bool IsStorable(ITypeSymbol type) =>
        type is { IsRefLikeType: false, IsStatic: false, SpecialType: not SpecialType.System_Void }
        && type.AndMentionedTypes().All(part => part.TypeKind
            is not (TypeKind.Error or TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Dynamic));
}
