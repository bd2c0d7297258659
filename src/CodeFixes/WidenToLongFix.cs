using System.Composition;
using MConvex.Analysis;
using MConvex.Analysis.Declarations;
using MConvex.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.CodeFixes;

/// <summary>Widens an amount, and whatever would otherwise no longer compile because it receives that amount.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class WidenToLongFix() : ModelCodeFix("Widen to long", Diagnostics.TooNarrow, Diagnostics.CostOverflows)
{
    protected override IEnumerable<Edit> Edits(FixSite site) =>
        from symbol in site.Model is { } model ? Affected(model, site).Distinct(SymbolEqualityComparer.Default) : []
        where ((symbol as IParameterSymbol)?.Type ?? symbol.ValueType()).IsInt()
        let location = symbol.TypeLocation()
        where location?.SourceTree is not null
        let type = location.SourceTree!.GetRoot(site.CancellationToken).FindNode(location.SourceSpan)
        select new Edit(type, _ => SyntaxFactory.ParseTypeName("long").WithTriviaFrom(type));

    private static IEnumerable<ISymbol> Affected(ModelDeclaration model, FixSite site)
    {
        foreach (var cost in model.Costs.Where(cost => cost.Amount.Type.IsInt() && site.LiesIn(cost.Method)))
        {
            yield return cost.Amount;
            yield return cost.Method;
        }

        foreach (var target in model.Targets.Where(target => target.Member.TypeLocation() == site.Diagnostic.Location))
        {
            foreach (var around in target.Holders.Prepend(target))
                yield return around.Member;
        }
    }
}
