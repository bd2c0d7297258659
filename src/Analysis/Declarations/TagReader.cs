using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Declarations;

/// <summary>Finds the MConvex attributes on a type and on its own and inherited members.</summary>
internal static class TagReader
{
    public const string Laminar = "LaminarConvexAttribute";
    public const string Separable = "SeparableConvexAttribute";
    public const string Network = "NetworkConvexAttribute";

    private static readonly Dictionary<string, Role> Roles =
        Enum.GetValues(typeof(Role)).Cast<Role>().ToDictionary(role => role + "Attribute");

    /// <summary>The names of the attributes that make a type a model.</summary>
    public static IReadOnlyList<string> ModelKinds { get; } = [Laminar, Separable, Network];

    /// <summary>The names of the attributes that stand on members.</summary>
    public static IEnumerable<string> MemberAttributes => Roles.Keys;

    /// <summary>The short way to write a type's name as an attribute.</summary>
    public static string WithoutSuffix(string type) =>
        type.Length > nameof(Attribute).Length && type.EndsWith(nameof(Attribute), StringComparison.Ordinal)
            ? type.Substring(0, type.Length - nameof(Attribute).Length)
            : type;

    public static List<AttributeData> ModelAttributes(INamedTypeSymbol type) =>
        [.. type.GetAttributes().Where(attribute => ModelKinds.Contains(NameOf(attribute)))];

    public static bool IsModel(INamedTypeSymbol type) => ModelAttributes(type).Count > 0;

    /// <summary>The tags in declaration order, those of base types first.</summary>
    public static List<Tag> Read(INamedTypeSymbol type)
    {
        var tags = new List<Tag>();
        foreach (var member in type.AndBaseTypes().Reverse().SelectMany(part => part.GetMembers()))
        {
            var own = On(member);
            var overridden = member.Overridden();
            var position = overridden is null ? -1 : tags.FindIndex(tag => tag.Member.Is(overridden));
            if (position < 0)
            {
                tags.AddRange(own);
                continue;
            }

            // An override keeps the place of the member it overrides, and every kind of tag that it does not restate.
            var kept = tags
                .Where(tag => tag.Member.Is(overridden) && own.All(other => other.Role != tag.Role))
                .Select(tag => new Tag(member, tag.Role, tag.Attribute))
                .ToList();
            tags.RemoveAll(tag => tag.Member.Is(overridden));
            tags.InsertRange(position, kept.Concat(own));
        }

        return tags;
    }

    /// <summary>The tags written on one symbol.</summary>
    public static List<Tag> On(ISymbol member)
    {
        var tags = new List<Tag>();
        foreach (var attribute in member.GetAttributes())
        {
            if (NameOf(attribute) is { } name && Roles.TryGetValue(name, out var role))
                tags.Add(new Tag(member, role, attribute));
        }

        return tags;
    }

    private static string? NameOf(AttributeData attribute) =>
        attribute.AttributeClass is { } type && type.IsInRuntime() ? type.Name : null;
}
