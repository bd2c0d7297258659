using System.Collections.Immutable;
using MConvex.Analyzers.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.CodeFixes;

/// <summary>A fix that replaces syntax nodes, which may lie in any part of a partial type.</summary>
internal abstract class ModelCodeFix(string title, params DiagnosticDescriptor[] rules) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } =
        rules.Select(rule => rule.Id).ToImmutableArray();

    public sealed override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var semantics = await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false);
        if (semantics is null)
            return;

        var root = await semantics.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            var node = root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
            var edits = Edits(new FixSite(diagnostic, node, semantics, context.CancellationToken)).ToList();
            if (edits.Count is 0)
                continue;

            var solution = context.Document.Project.Solution;
            var action = CodeAction.Create(title, token => Task.FromResult(Apply(solution, edits, token)), title);
            context.RegisterCodeFix(action, diagnostic);
        }
    }

    /// <summary>The nodes to replace; none where the fix does not apply.</summary>
    protected abstract IEnumerable<(SyntaxNode Old, SyntaxNode New)> Edits(FixSite site);

    private static Solution Apply(
        Solution solution, List<(SyntaxNode Old, SyntaxNode New)> edits, CancellationToken cancellationToken)
    {
        var changed = solution;
        foreach (var file in edits.GroupBy(edit => edit.Old.SyntaxTree))
        {
            var root = file.Key.GetRoot(cancellationToken).ReplaceNodes(
                file.Select(edit => edit.Old), (old, _) => file.First(edit => edit.Old == old).New);
            if (solution.GetDocument(file.Key) is { } document and not SourceGeneratedDocument)
                changed = changed.WithDocumentSyntaxRoot(document.Id, root);
        }

        return changed;
    }

    /// <summary>Where a diagnostic was reported.</summary>
    protected sealed record FixSite(
        Diagnostic Diagnostic, SyntaxNode Node, SemanticModel Semantics, CancellationToken CancellationToken)
    {
        public TypeDeclarationSyntax? Type => Node.FirstAncestorOrSelf<TypeDeclarationSyntax>();

        public ModelDeclaration? Model => Type is not null && Semantics.GetDeclaredSymbol(Type) is { } symbol
            ? ModelDeclaration.Read(symbol, Semantics.Compilation, CancellationToken)
            : null;
    }
}
