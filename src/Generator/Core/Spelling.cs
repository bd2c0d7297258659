using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Generator.Core;

/// <summary>Spells names and values as C# that means the same in any project and under any culture.</summary>
internal static class Spelling
{
    public const string Runtime = "global::MConvex.";
    public const string Services = Runtime + "CompilerServices.";
    public const string Collections = "global::System.Collections.Generic.";
    public const string CancellationToken = "global::System.Threading.CancellationToken";

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) is SyntaxKind.None
        && SyntaxFacts.GetContextualKeywordKind(name) is SyntaxKind.None
            ? name
            : "@" + name;

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
