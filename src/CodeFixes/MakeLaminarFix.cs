using System.Composition;
using MConvex.Analysis;
using MConvex.Analysis.Declarations;
using MConvex.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace MConvex.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class MakeLaminarFix() : ModelCodeFix("Mark the model [LaminarConvex]", Diagnostics.NotSeparable)
{
    protected override IEnumerable<Edit> Edits(FixSite site) => ModelKindEdit.To(site.Model, TagReader.Laminar);
}
