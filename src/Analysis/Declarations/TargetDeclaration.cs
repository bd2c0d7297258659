using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Declarations;

/// <summary>What an attribute can name: an element, a collection, or one of the kinds of sum.</summary>
internal sealed class TargetDeclaration(Tag tag)
{
    private readonly CollectionType? ownCollection =
        tag.Role is Role.Elements ? CollectionType.Of(tag.Member.ValueType()) : null;

    public Tag Tag { get; } = tag;

    public ISymbol Member => Tag.Member;

    public string Name => Member.Name;

    public Role Kind => Tag.Role;

    /// <summary>Whether this stands for one amount per item or key, and not for a single amount.</summary>
    public bool IsPerItem => Kind is Role.Elements or Role.RunningTotal || IsPerKey;

    public bool IsPerKey => Kind is Role.GroupBy or Role.Balance;

    /// <summary>The collection or grouping that a grouping, running total or balance is made from.</summary>
    public TargetDeclaration? Source { get; set; }

    /// <summary>The grouping within whose keys a running total runs.</summary>
    public TargetDeclaration? Per { get; set; }

    /// <summary>What the items of a collection or a running total come from, unless that is broken.</summary>
    public CollectionType? Collection => Kind is Role.RunningTotal ? Source?.Collection : ownCollection;

    /// <summary>Whether this is an element whose amounts 0 and 1 are written as false and true.</summary>
    public bool IsBool => Kind is Role.Element && Member.ValueType().IsBool();

    /// <summary>The type of the items or keys; null for a single amount, and where the declaration is broken.</summary>
    public ITypeSymbol? ItemType => Kind switch
    {
        Role.Elements or Role.RunningTotal => Collection?.Item,
        Role.GroupBy => Member.ValueType()?.WithoutNull(),
        Role.Balance => Member.ValueType()?.KeyOfEnds(),
        _ => null,
    };

    /// <summary>The limits that the attribute states, or the value of a constant total.</summary>
    public Interval Stated => Kind switch
    {
        Role.Element => Interval.Of(Tag.Argument(0) as long?, Tag.Argument(1) as long?)
            & (IsBool ? new(0, 1) : Interval.All),
        Role.Group => Interval.Of(Tag.Argument("Min") as long?, Tag.Argument("Max") as long?),
        Role.Total when Member is IFieldSymbol { ConstantValue: int value } => new(value, value),
        Role.Total when Member is IFieldSymbol { ConstantValue: long value } => new(value, value),
        _ => Interval.All,
    };

    /// <summary>Whether this is an element with no limits in its attribute, or a collection.</summary>
    public bool HasDefaultRange =>
        Kind is Role.Elements || (Kind is Role.Element && !IsBool && Tag.Argument(0) is null);

    /// <summary>Whether some limit of this target itself is known only at run time.</summary>
    public bool HasDataBounds =>
        Tagged(Role.Bounds).Any() || Kind is Role.RunningTotal || (Kind is Role.Total && !Stated.IsFinite);

    /// <summary>The keys, bounds, costs, counts, ranks and baselines that apply to this target.</summary>
    public List<Tag> Applied { get; } = [];

    /// <summary>The body of a group.</summary>
    public GroupSum? Sum { get; set; }

    /// <summary>The elements of a group, or null where its sum is at fault. An element holds itself.</summary>
    public HashSet<TargetDeclaration>? Elements { get; set; }

    /// <summary>The groups that hold this element or group, inner before outer.</summary>
    public List<TargetDeclaration> Holders { get; } = [];

    public IEnumerable<Tag> Tagged(Role role) => Applied.Where(applied => applied.Role == role);

    /// <summary>The source, its source and so on, each once even where they form a cycle.</summary>
    public List<TargetDeclaration> Sources()
    {
        var sources = new List<TargetDeclaration>();
        for (var source = Source; source is not null && !sources.Contains(source); source = source.Source)
            sources.Add(source);
        return sources;
    }
}
