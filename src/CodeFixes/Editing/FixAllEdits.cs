using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace MConvex.CodeFixes.Editing;

/// <summary>
/// Fix All, as one set of edits to the syntax. The stock batch fixer merges text, and so drops one of two insertions at
/// the same place.
/// </summary>
internal sealed class FixAllEdits(ModelCodeFix fix) : FixAllProvider
{
    public override async Task<CodeAction?> GetFixAsync(FixAllContext context)
    {
        var edits = new List<Edit>();
        foreach (var project in context.Scope is FixAllScope.Solution ? context.Solution.Projects : [context.Project])
        {
            var diagnostics = context is { Scope: FixAllScope.Document, Document: { } only }
                ? await context.GetDocumentDiagnosticsAsync(only).ConfigureAwait(false)
                : await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false);

            // The last comes first, so that an insertion never moves the place of one that is still to be made.
            foreach (var diagnostic in diagnostics.OrderByDescending(found => found.Location.SourceSpan.Start))
            {
                if (project.GetDocument(diagnostic.Location.SourceTree) is not { } document)
                    continue;
                var own = await fix.EditsAsync(document, diagnostic, context.CancellationToken).ConfigureAwait(false);
                edits.AddRange(own);
            }
        }

        return fix.CreateAction(context.Solution, edits);
    }
}
