using System.Composition;
using MConvex.Analysis;
using MConvex.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class AddPartialFix() : ModelCodeFix("Make the type partial", Diagnostics.NotPartial)
{
    protected override IEnumerable<Edit> Edits(FixSite site) =>
        site.Type is { } type ? [Edit.Of(type, MakePartial)] : [];

    private static TypeDeclarationSyntax MakePartial(TypeDeclarationSyntax type)
    {
        if (type.Modifiers.Any(SyntaxKind.PartialKeyword))
            return type;

        // The modifier must stand directly before the keyword, so it takes over the keyword's indentation and comments.
        var partial = SyntaxFactory.Token(
            type.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, SyntaxFactory.TriviaList(SyntaxFactory.Space));
        return type.WithKeyword(type.Keyword.WithLeadingTrivia()).AddModifiers(partial);
    }
}
