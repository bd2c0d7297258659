using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Declarations;

/// <summary>
/// Tagged members that a model in another project would inherit unseen: its compiler does not load private members,
/// and a reference assembly does not even hold them. So their own assembly lists them in <c>[HiddenTag]</c>.
/// </summary>
internal static class HiddenTags
{
    /// <summary>Whether a tagged member needs listing. A model is refused as a base elsewhere in any case.</summary>
    public static bool MustList(ISymbol member) =>
        member.DeclaredAccessibility
            is Accessibility.Private or Accessibility.Internal or Accessibility.ProtectedAndInternal
        && member.ContainingType is { TypeKind: TypeKind.Class, IsSealed: false, IsStatic: false } owner
        && !TagReader.IsModel(owner);

    /// <summary>The names of the members of a type that its assembly lists, and that cannot be seen here.</summary>
    public static IEnumerable<string> Unseen(INamedTypeSymbol type)
    {
        var definition = type.OriginalDefinition;
        var seen = new HashSet<string?>(definition.GetMembers().Select(member => member.GetDocumentationCommentId()));
        return from attribute in definition.ContainingAssembly.GetAttributes()
               where attribute.AttributeClass is { Name: "HiddenTagAttribute" } listing
                   && listing.ContainingNamespace.ToDisplayString() is "MConvex.CompilerServices"
               let id = attribute.ConstructorArguments.FirstOrDefault().Value as string
               where id is not null && !seen.Contains(id)
               let name = NameWithin(definition, id)
               where name is not null
               select name;
    }

    // The type "T:Fleet.Base" has the member "M:Fleet.Base.Pay(System.Int32)".
    private static string? NameWithin(INamedTypeSymbol type, string memberId)
    {
        var path = memberId.Split(':', '(').ElementAtOrDefault(1) ?? "";
        var dot = path.LastIndexOf('.');
        return dot > 0 && type.GetDocumentationCommentId() == "T:" + path.Substring(0, dot)
            ? path.Substring(dot + 1)
            : null;
    }
}
