using System.Composition;
using MConvex.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class AddPartialFix() : ModelCodeFix("Make the type partial", Diagnostics.NotPartial)
{
    protected override IEnumerable<(SyntaxNode Old, SyntaxNode New)> Edits(FixSite site)
    {
        if (site.Type is not { } type)
            yield break;

        // The modifier must stand directly before the keyword, so it takes over the keyword's indentation and comments.
        var partial = SyntaxFactory.Token(
            type.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, SyntaxFactory.TriviaList(SyntaxFactory.Space));
        yield return (type, type.WithKeyword(type.Keyword.WithLeadingTrivia()).AddModifiers(partial));
    }
}
