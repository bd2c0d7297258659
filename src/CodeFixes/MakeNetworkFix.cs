using System.Composition;
using MConvex.Analysis;
using MConvex.Analysis.Declarations;
using MConvex.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace MConvex.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class MakeNetworkFix() : ModelCodeFix(
    "Mark the model [NetworkConvex]", Diagnostics.GroupsCross, Diagnostics.TwoGroupings, Diagnostics.NotNetwork)
{
    // Groups that cross in an odd ring are no network either.
    protected override IEnumerable<Edit> Edits(FixSite site) =>
        site.Model is { } model && GroupCrossings.OddRing(model) is null
            ? ModelKindEdit.To(model, TagReader.Network)
            : [];
}
