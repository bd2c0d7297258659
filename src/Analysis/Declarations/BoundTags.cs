using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Declarations;

/// <summary>
/// The list that the generator leaves in a model of the tags that it saw. Generators do not see each other's output,
/// so the finished model may have more. The runtime's <c>TagAudit</c> reads the same list.
/// </summary>
internal static class BoundTags
{
    /// <summary>The constant in the oracle that holds the list, with a space between its words.</summary>
    public const string Constant = "BoundTags";

    /// <summary>A word <c>Type.Member</c> for each tag on the type and its base types, as they are seen here.</summary>
    public static IEnumerable<string> Visible(INamedTypeSymbol model) =>
        from type in model.AndBaseTypes().Reverse()
        from member in type.GetMembers()
        from tag in TagReader.On(member)
        select $"{type.MetadataName}.{member.MetadataName}";

    /// <summary>The words that the generator left, or null if it wrote nothing for this model.</summary>
    public static List<string>? Recorded(INamedTypeSymbol model) => model.GetTypeMembers()
        .Where(GeneratedNames.IsGenerated)
        .SelectMany(type => type.GetMembers(Constant))
        .OfType<IFieldSymbol>()
        .Select(field => (field.ConstantValue as string)?.Split(' ').ToList())
        .FirstOrDefault();
}
