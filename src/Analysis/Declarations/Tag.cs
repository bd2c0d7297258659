using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Declarations;

/// <summary>One MConvex attribute on one member, whether or not it makes sense there.</summary>
internal sealed class Tag(ISymbol member, Role role, AttributeData attribute)
{
    /// <summary>The member, or its last override.</summary>
    public ISymbol Member { get; } = member;

    public Role Role { get; } = role;

    public AttributeData Attribute { get; } = attribute;

    /// <summary>Whether the member is something that other attributes can name.</summary>
    public bool DeclaresTarget => Role
        is Role.Element or Role.Elements or Role.Group or Role.GroupBy or Role.RunningTotal
            or Role.Balance or Role.Total;

    /// <summary>Whether the attribute applies to a target that it names, and not to the member it stands on.</summary>
    public bool NamesTarget => Role switch
    {
        Role.GroupBy or Role.RunningTotal or Role.Balance or Role.Keys or Role.Bounds or Role.Cost => true,
        Role.Counted or Role.Avoid or Role.Baseline =>
            Attribute.AttributeConstructor?.Parameters is [{ Type.SpecialType: SpecialType.System_String }],
        _ => false,
    };

    public string? TargetName => Argument(0) as string;

    /// <summary>The grouping that a running total names, within whose keys it runs.</summary>
    public string? PerName => Argument("Per") as string;

    /// <summary>Whether an argument is no constant here, so that it would read as if it had been left out.</summary>
    public bool HasUnreadableArgument
    {
        get
        {
            var readable = Attribute.ConstructorArguments.Concat(Attribute.NamedArguments.Select(pair => pair.Value))
                .Count(argument => argument.Kind is not TypedConstantKind.Error);
            return readable < Attribute.Syntax()?.ArgumentList?.Arguments.Count;
        }
    }

    public object? Argument(int index) =>
        Attribute.ConstructorArguments.ElementAtOrDefault(index) is { Kind: TypedConstantKind.Primitive } argument
            ? argument.Value
            : null;

    public object? Argument(string name) =>
        Attribute.NamedArguments.FirstOrDefault(pair => pair.Key == name).Value
            is { Kind: TypedConstantKind.Primitive } argument
            ? argument.Value
            : null;

    /// <summary>Whether a target of the given kind is one that this attribute may apply to.</summary>
    public bool Accepts(Role target) => Role switch
    {
        Role.GroupBy => target is Role.Elements or Role.GroupBy,
        Role.RunningTotal or Role.Balance => target is Role.Elements,
        Role.Keys => target is Role.GroupBy or Role.Balance,
        Role.Baseline => target == (NamesTarget ? Role.Elements : Role.Element),
        Role.Counted or Role.Avoid => target is Role.Elements || (target is Role.Element && !NamesTarget),
        _ => true,
    };
}
