using System.Composition;
using MConvex.Analysis;
using MConvex.Analysis.Declarations;
using MConvex.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;

namespace MConvex.CodeFixes;

/// <summary>Adds a cost method with a unit price of 0, so that no answer changes until the user fills it in.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class AddCostMethodFix() : ModelCodeFix("Add a cost method", Diagnostics.NoCost)
{
    protected override IEnumerable<Edit> Edits(FixSite site)
    {
        if (site is not { Model: { } model, Type: { } type }
            || model.Targets.FirstOrDefault(other => other.Member.NameLocation() == site.Diagnostic.Location)
                is not { } target)
        {
            yield break;
        }

        var method = SyntaxFactory.ParseMemberDeclaration(Method(model, target, site))!
            .WithLeadingTrivia(SyntaxFactory.ElasticMarker)
            .WithTrailingTrivia(type.SyntaxTree.GetRoot(site.CancellationToken).DescendantTrivia()
                .Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia)).Take(1))
            .WithAdditionalAnnotations(Formatter.Annotation);
        var position = type.Members.IndexOf(member => member.Span.Contains(site.Node.Span)) + 1;
        yield return Edit.Of(type, present => WithBody(present).WithMembers(present.Members.Insert(position, method)));
    }

    private static string Method(ModelDeclaration model, TargetDeclaration target, FixSite site)
    {
        var name = target.Name + "Cost";
        for (var number = 2; !site.Semantics.LookupSymbols(site.Node.SpanStart, model.Type, name).IsEmpty; number++)
            name = $"{target.Name}Cost{number}";

        var attribute = model.Compilation.GetTypeByMetadataName("MConvex.CostAttribute") is { } cost
            && Display(cost) is "CostAttribute" or "Cost" ? "Cost" : "MConvex.Cost";
        var item = target.ItemType is { } itemType ? $"{Display(itemType)} item, " : "";
        var zero = model.CostType switch { "decimal" => "0m", "double" => "0.0", _ => "0L" };
        var targetName = site.Node.FindToken(site.Diagnostic.Location.SourceSpan.Start).Text;
        return $"[{attribute}(nameof({targetName}))] "
            + $"private static {model.CostType} {name}({item}long amount) => {zero} * amount;";

        string Display(ITypeSymbol type) => type.ToMinimalDisplayString(site.Semantics, site.Node.SpanStart);
    }

    // A positional record may end in a semicolon.
    private static TypeDeclarationSyntax WithBody(TypeDeclarationSyntax type) =>
        type.OpenBraceToken.IsKind(SyntaxKind.OpenBraceToken)
            ? type
            : type.WithSemicolonToken(default)
                .WithOpenBraceToken(SyntaxFactory.Token(SyntaxKind.OpenBraceToken))
                .WithCloseBraceToken(SyntaxFactory.Token(SyntaxKind.CloseBraceToken))
                .WithTrailingTrivia(type.GetTrailingTrivia());
}
