using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Declarations;

/// <summary>
/// A model type as the user wrote it, which may be half-typed or wrong: reading never fails, and the rules say what is
/// at fault. It holds symbols, so it must not enter the generator's pipeline.
/// </summary>
internal sealed class ModelDeclaration
{
    // Several analyzers ask for the same model. A source symbol belongs to one compilation and dies with it.
    private static readonly ConditionalWeakTable<INamedTypeSymbol, ModelDeclaration> Cache = new();

    private readonly Dictionary<string, TargetDeclaration> targetsByName = [];

    private ModelDeclaration(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellationToken)
    {
        Type = type;
        Compilation = compilation;
        Attributes = TagReader.ModelAttributes(type);
        Tags = TagReader.Read(type);
        Targets = DeclareTargets();
        Total = Targets.FirstOrDefault(target => target.Kind is Role.Total);
        ApplyTags();
        foreach (var group in Targets.Where(target => target.Kind is Role.Group))
            group.Sum = GroupSum.Read(group.Member, Find, cancellationToken);
        Groups = GroupTree.Nest(Targets);
        Ranges = new Ranges(this, Ranges.Constant);
        Costs =
        [
            .. from tag in Tags
               where tag.Role is Role.Cost
               let target = TargetOf(tag)
               where target is not null && Signatures.Fits(tag, target, compilation)
               select new CostDeclaration(tag, target, Ranges.AmountRange(target)),
        ];
    }

    public INamedTypeSymbol Type { get; }

    public Compilation Compilation { get; }

    /// <summary>The attributes that make the type a model, such as <c>[LaminarConvex]</c>: at least one.</summary>
    public IReadOnlyList<AttributeData> Attributes { get; }

    /// <summary>Every attribute on an own or inherited member, in declaration order, base types first.</summary>
    public IReadOnlyList<Tag> Tags { get; }

    /// <summary>Everything that an attribute can name, in declaration order. Of two with one name, the first.</summary>
    public IReadOnlyList<TargetDeclaration> Targets { get; }

    public TargetDeclaration? Total { get; }

    /// <summary>The named groups whose sums could be expanded, inner before outer.</summary>
    public IReadOnlyList<TargetDeclaration> Groups { get; }

    /// <summary>The sound named groups and then the total, inner before outer.</summary>
    public IReadOnlyList<TargetDeclaration> Sums => Total is null ? Groups : [.. Groups, Total];

    /// <summary>The amounts that each target can take, whatever the data is.</summary>
    public Ranges Ranges { get; }

    /// <summary>The well-formed costs, one for each attribute. An inherited method may have no source here.</summary>
    public IReadOnlyList<CostDeclaration> Costs { get; }

    /// <summary>The keyword of the type in which costs add up.</summary>
    public string CostType =>
        Costs.Select(cost => cost.Method.ReturnType).FirstOrDefault(type => !type.IsAmount())?.ToDisplayString()
        ?? "long";

    public bool IsSeparable => Attributes.All(attribute => attribute.AttributeClass?.Name is TagReader.Separable);

    public bool IsNetwork => Attributes.Any(attribute => attribute.AttributeClass?.Name is TagReader.Network);

    /// <summary>Whether there is a count to trade the cost against: of some elements, or of moves.</summary>
    public bool HasCount => Has(Role.Counted) || Has(Role.Baseline);

    /// <summary>Reads <paramref name="type"/>, or returns null if it is not marked as a model.</summary>
    public static ModelDeclaration? Read(
        INamedTypeSymbol type, Compilation compilation, CancellationToken cancellationToken) =>
        type.TypeKind is TypeKind.Class or TypeKind.Struct && TagReader.IsModel(type)
            ? Cache.GetValue(type, _ => new ModelDeclaration(type, compilation, cancellationToken))
            : null;

    public bool Has(Role role) => Tags.Any(tag => tag.Role == role);

    public TargetDeclaration? Find(string? name) =>
        name is not null && targetsByName.TryGetValue(name, out var target) ? target : null;

    /// <summary>What a tag applies to, or null if there is no such target or it is of the wrong kind.</summary>
    public TargetDeclaration? TargetOf(Tag tag) =>
        Find(tag.NamesTarget ? tag.TargetName : tag.Member.Name) is { } target && tag.Accepts(target.Kind)
            ? target
            : null;

    /// <summary>The groupings of a collection, and those of their keys.</summary>
    public IEnumerable<TargetDeclaration> GroupingsOf(TargetDeclaration? collection) =>
        Targets.Where(target =>
            target.Kind is Role.GroupBy && target.Sources() is [.., var root] && root == collection);

    private List<TargetDeclaration> DeclareTargets()
    {
        var targets = new List<TargetDeclaration>();
        foreach (var tag in Tags.Where(tag => tag.DeclaresTarget && Find(tag.Member.Name) is null))
            targets.Add(targetsByName[tag.Member.Name] = new TargetDeclaration(tag));
        return targets;
    }

    private void ApplyTags()
    {
        foreach (var target in Targets.Where(target => target.Tag.NamesTarget))
            target.Source = TargetOf(target.Tag);
        foreach (var target in Targets.Where(target => target.Tag.PerName is not null))
            target.Per = GroupingsOf(target.Source).FirstOrDefault(grouping => grouping.Name == target.Tag.PerName);
        foreach (var tag in Tags.Where(tag => !tag.DeclaresTarget))
            TargetOf(tag)?.Applied.Add(tag);
    }
}
