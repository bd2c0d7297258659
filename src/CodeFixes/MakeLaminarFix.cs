using System.Composition;
using MConvex.Analysis;
using MConvex.Analysis.Declarations;
using MConvex.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class MakeLaminarFix() : ModelCodeFix("Mark the model [LaminarConvex]", Diagnostics.NotSeparable)
{
    protected override IEnumerable<Edit> Edits(FixSite site)
    {
        if (site.Model?.Attributes[0].Syntax()?.Name is not { } name)
            yield break;

        // Any qualifier stays. Only an alias for the attribute itself needs the full name.
        var last = name.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Last();
        var text = last.Identifier.ValueText is "SeparableConvex" or TagReader.Separable
            ? last.Identifier.ValueText.Replace("Separable", "Laminar")
            : "MConvex.LaminarConvex";
        yield return new Edit(last, _ => SyntaxFactory.ParseName(text).WithTriviaFrom(last));
    }
}
