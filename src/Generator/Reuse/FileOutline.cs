using System.Runtime.CompilerServices;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.Generator.Reuse;

/// <summary>
/// The names by which other files can come to depend on a file, and those by which it depends on them.
/// </summary>
internal sealed class FileOutline
{
    /// <summary>Stands among the offered names of a file that can change the meaning of any code.</summary>
    private const string Everything = "";

    private static readonly ConditionalWeakTable<SyntaxTree, FileOutline> Outlines = new();

    private readonly Lazy<HashSet<string>> mentioned;

    private FileOutline(SyntaxNode root)
    {
        mentioned = new(() =>
        [
            .. root.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                .Select(token => token.ValueText),
        ]);
        foreach (var node in root.DescendantNodes(Locations.MayHoldDeclarations))
            Offered.UnionWith(OfferedBy(node));
        Namespaces =
        [
            .. root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
                .OfType<BaseNamespaceDeclarationSyntax>()
                .Select(space => $"{space.Ancestors().Count()} {space.Name}"),
        ];
    }

    /// <summary>
    /// What any model may depend on without naming it: the extension methods that the language calls by itself, and
    /// the members that a generated one gives way to.
    /// </summary>
    public static IReadOnlyList<string> AlwaysMentioned { get; } =
    [
        Everything,
        "Add", "Deconstruct", "GetEnumerator", "GetAsyncEnumerator", "GetAwaiter", "GetPinnableReference",
        "Cast", "GroupBy", "GroupJoin", "Join", "OrderBy", "OrderByDescending", "Select", "SelectMany", "ThenBy",
        "ThenByDescending", "Where",
        .. GeneratedMembers.Yielding,
    ];

    /// <summary>Its outermost types and its extension methods. Any other member is reached through its type.</summary>
    public HashSet<string> Offered { get; } = [];

    /// <summary>Each namespace that it declares, after its depth.</summary>
    public List<string> Namespaces { get; }

    /// <summary>Every identifier in the file.</summary>
    public HashSet<string> Mentioned => mentioned.Value;

    public static FileOutline Of(SyntaxTree file) => Outlines.GetValue(file, _ => new FileOutline(file.GetRoot()));

    private static string[] OfferedBy(SyntaxNode node) => node switch
    {
        UsingDirectiveSyntax { GlobalKeyword.RawKind: not 0 } => [Everything],
        AttributeListSyntax { Parent: CompilationUnitSyntax } => [Everything],

        // The compiler and the generator know some types of these namespaces without being told.
        BaseNamespaceDeclarationSyntax space
            when space.Name.GetFirstToken().ValueText is "System" || space.Name.ToString() is "MConvex" => [Everything],

        // An extension block has no name, and may hold operators.
        TypeDeclarationSyntax { Keyword.Text: "extension" } => [Everything],
        GlobalStatementSyntax => ["Program"],
        MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } method
            when first.Modifiers.Any(SyntaxKind.ThisKeyword) => [method.Identifier.ValueText],
        { Parent: CompilationUnitSyntax or BaseNamespaceDeclarationSyntax } when NameOf(node) is { } type =>
            [type, TagReader.WithoutSuffix(type)],
        _ => NameOf(node) is { } member && GeneratedMembers.Yielding.Contains(member) ? [member] : [],
    };

    private static string? NameOf(SyntaxNode node) => node switch
    {
        BaseTypeDeclarationSyntax type => type.Identifier.ValueText,
        DelegateDeclarationSyntax type => type.Identifier.ValueText,
        MethodDeclarationSyntax method => method.Identifier.ValueText,
        PropertyDeclarationSyntax property => property.Identifier.ValueText,
        EventDeclarationSyntax @event => @event.Identifier.ValueText,
        VariableDeclaratorSyntax field => field.Identifier.ValueText,
        ParameterSyntax { Parent.Parent: RecordDeclarationSyntax } property => property.Identifier.ValueText,
        _ => null,
    };
}
