using System.Runtime.CompilerServices;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;

namespace MConvex.Generator.Planning;

/// <summary>Chooses the text that follows an item's position in messages and tables.</summary>
internal static class ItemLabel
{
    private static readonly string[] Candidates = ["Name", "Label", "Title", "Code", "Id", "ID", "Key"];

    /// <summary>An expression in <c>item</c>, or null where the type has nothing that looks like a name.</summary>
    public static string? Of(CollectionType collection) => Of("item", collection.Item)
        ?? (collection is { Shape: CollectionShape.Dictionary, Item: INamedTypeSymbol pair }
            ? Of("item.Key", pair.TypeArguments[0])
            : null);

    /// <summary>The same for a key. One whose type has written its own <c>ToString</c> needs none.</summary>
    public static string? OfKey(ITypeSymbol key) => IsWord(key) || HasOwnText(key) ? null : Of("item", key);

    private static bool HasOwnText(ITypeSymbol key) => key is INamedTypeSymbol named && named.AndBaseTypes()
        .Where(type => type.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType))
        .SelectMany(type => type.GetMembers(nameof(ToString)))
        .Any(method => !method.IsImplicitlyDeclared
            && !method.GetAttributes().Any(attribute =>
                attribute.AttributeClass?.Name is nameof(CompilerGeneratedAttribute)));

    private static string? Of(string value, ITypeSymbol type) => IsWord(type)
        ? AsText(value, type)
        : Candidates.Select(name => Find(type, name))
            .Where(member => member is not null && IsLabel(member))
            .Select(member => AsText($"{value}.{member!.Name}", member.ValueType()!))
            .FirstOrDefault();

    private static ISymbol? Find(ITypeSymbol item, string name) =>
        (item as INamedTypeSymbol)?.AndBaseTypes().SelectMany(type => type.GetMembers(name)).FirstOrDefault();

    private static bool IsLabel(ISymbol member) =>
        member is IFieldSymbol or IPropertySymbol { GetMethod: not null }
        && member.Reader() is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
        && !member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name is nameof(ObsoleteAttribute))
        && member.ValueType()!.WithoutNull() is var type
        && (IsWord(type) || type.SpecialType is >= SpecialType.System_Char and <= SpecialType.System_UInt64
            || type is { Name: nameof(Guid), IsValueType: true });

    private static bool IsWord(ITypeSymbol type) =>
        type.SpecialType is SpecialType.System_String || type.TypeKind is TypeKind.Enum;

    private static string AsText(string value, ITypeSymbol type) => type.SpecialType is SpecialType.System_String
        ? value
        : $"global::System.FormattableString.Invariant($\"{{{value}}}\")";
}
