using MConvex.Analysis.Declarations;
using MConvex.Generator.Core;
using MConvex.Generator.Specs;
using Microsoft.CodeAnalysis;

namespace MConvex.Generator.Planning;

/// <summary>Works out how generated code reads, calls and sets the user's members.</summary>
internal sealed class MemberPlanner(ModelDeclaration model, NameScope names)
{
    // Inside the oracle these name its own members and those of its terms.
    private static readonly HashSet<string> HiddenInOracle =
    [
        "ElementCount", "NameOf", "RangeOf", "GetStart", "Evaluate", "TransitionCost", "Create", "CreateProblem",
        "Bind", "Model", "Cost", "BrokenCondition", "Fits", BoundTags.Constant,
        "Equals", "GetHashCode", "GetType", "ToString", "MemberwiseClone", "ReferenceEquals", "Finalize",
    ];

    private readonly Dictionary<ISymbol, string> accessorNames = new(SymbolEqualityComparer.Default);

    public List<AccessorSpec> Accessors { get; } = [];

    /// <summary>The use of a tagged member, which may take an item or key of <paramref name="target"/>.</summary>
    public MemberSpec Use(Tag tag, TargetDeclaration target)
    {
        var parameters = (tag.Member as IMethodSymbol)?.Parameters;
        var forItem = (parameters?.Length ?? 0) - (tag.Role is Role.Cost ? 1 : 0);
        var item = forItem > 0 ? parameters!.Value[0].Type : null;
        return Use(tag.Member) with
        {
            TakesItem = item is not null,
            IndexCount = Math.Max(0, forItem - 1),
            ItemCast = item is null || item.Is(target.ItemType) ? null : $"({Name(item)})",
        };
    }

    /// <summary>The statement in a method of the model that sets an element from <c>solution</c>, if any can.</summary>
    public string? Assignment(ISymbol element)
    {
        if (Writer(element) is not { } writer)
            return null;

        var name = Spelling.Identifier(element.Name);
        if (model.CanName(writer))
            return $"{(element.IsStatic ? Name(element.ContainingType) : "this")}.{name} = solution.{name};";
        if (!model.CanBridge(element))
            return null;

        var call = $"{Accessor(writer)}({(element.IsStatic ? "null" : "this")}";
        return writer is IFieldSymbol ? $"{call}) = solution.{name};" : $"{call}, solution.{name});";
    }

    // An override may leave out the setter that it inherits.
    private static ISymbol? Writer(ISymbol? element) => element switch
    {
        IFieldSymbol { IsReadOnly: false, IsConst: false } => element,
        IPropertySymbol { RefKind: RefKind.Ref } property => property.GetMethod,
        IPropertySymbol { SetMethod: { } setter } => setter.IsInitOnly ? null : setter,
        IPropertySymbol property => Writer(property.OverriddenProperty),
        _ => null,
    };

    private MemberSpec Use(ISymbol member)
    {
        if (model.CanName(member.Reader()))
            return new MemberSpec(member.Name, Path(member), member is IMethodSymbol, !member.IsStatic);

        // A constant has no storage for an accessor to reach. The only one that is ever read is the total.
        if (member is IFieldSymbol { IsConst: true })
            return new MemberSpec(member.Name, Interval.Text(model.Total!.Stated.Min), IsCall: false, UsesModel: false);

        return new MemberSpec(member.Name, Accessor(member.Reader()), IsCall: true, !member.IsStatic)
        {
            Owner = member.IsStatic ? "null" : "model",
        };
    }

    private string Path(ISymbol member)
    {
        var name = Spelling.Identifier(member.Name);
        if (!member.IsStatic)
            return $"model.{name}";
        return char.IsUpper(name[0]) && !HiddenInOracle.Contains(name)
            ? name
            : $"{Name(member.ContainingType)}.{name}";
    }

    private string Accessor(ISymbol member)
    {
        if (accessorNames.TryGetValue(member, out var name))
            return name;

        name = accessorNames[member] = names.Take("Inherited_" + member.Name);
        var method = member as IMethodSymbol;
        var parameters = (method?.Parameters.Select(Parameter) ?? [])
            .Prepend($"{Name(member.ContainingType)}? owner");
        var result = (method is null ? "ref " : "") + Name(member.ValueType()!);
        Accessors.Add(new AccessorSpec(
            (member.IsStatic ? "Static" : "") + (method is null ? "Field" : "Method"),
            member.MetadataName,
            $"{result} {name}({string.Join(", ", parameters)})"));
        return name;
    }

    private string Parameter(IParameterSymbol parameter) =>
        $"{(parameter.RefKind is RefKind.In ? "in " : "")}{Name(parameter.Type)} argument{parameter.Ordinal}";

    private string Name(ITypeSymbol type) => type.FullName(model.Compilation);
}
