using MConvex.Analysis.Declarations;
using MConvex.Generator.Specs;
using Microsoft.CodeAnalysis;

namespace MConvex.Generator.Planning;

/// <summary>
/// Plans how a solution is read by item. That takes a method, since a new property would change a serialized solution.
/// </summary>
internal static class ByItemPlanner
{
    /// <summary>Null where there are no items, their type is too private, or a target has taken the name.</summary>
    public static ByItemSpec? Plan(TargetDeclaration target, ModelDeclaration model)
    {
        var name = target.Name + "ByItem";
        if (target.Collection is not var (shape, item) || model.Find(name) is not null)
            return null;
        if (shape is CollectionShape.Grid)
            return new(name, "public", "(int Row, int Column)", "ByCell");

        var isPair = shape is CollectionShape.Dictionary;
        ITypeSymbol[] types = isPair ? [.. ((INamedTypeSymbol)item).TypeArguments] : [item];
        var typeNames = types.Select(type => type.FullName(model.Compilation)).ToList();
        return TypePlanner.AccessibilityWith(types[0], model.Type) is { } accessibility
            ? new(name, accessibility, typeNames[0], $"{(isPair ? "ByKey" : "ByItem")}<{string.Join(", ", typeNames)}>")
            : null;
    }
}
