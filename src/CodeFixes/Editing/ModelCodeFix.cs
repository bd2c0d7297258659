using System.Collections.Immutable;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.CodeFixes.Editing;

/// <summary>A fix that replaces syntax nodes, which may lie in any part of a partial type.</summary>
internal abstract class ModelCodeFix(string title, params DiagnosticDescriptor[] rules) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } =
        rules.Select(rule => rule.Id).ToImmutableArray();

    public sealed override FixAllProvider GetFixAllProvider() => new FixAllEdits(this);

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            var edits = await EditsAsync(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false);
            if (edits.Count > 0)
                context.RegisterCodeFix(CreateAction(context.Document.Project.Solution, edits), diagnostic);
        }
    }

    public async Task<List<Edit>> EditsAsync(
        Document document, Diagnostic diagnostic, CancellationToken cancellationToken)
    {
        // 'dotnet format' hands a fix the diagnostics of other rules too.
        if (!FixableDiagnosticIds.Contains(diagnostic.Id)
            || await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false) is not { } semantics)
        {
            return [];
        }

        var root = await semantics.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false);
        var node = root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        return [.. Edits(new FixSite(diagnostic, node, semantics, cancellationToken))];
    }

    public CodeAction CreateAction(Solution solution, List<Edit> edits) =>
        CodeAction.Create(title, token => Task.FromResult(Edit.Apply(solution, edits, token)), title);

    /// <summary>None where the fix does not apply. Two diagnostics may ask for the same edit.</summary>
    protected abstract IEnumerable<Edit> Edits(FixSite site);

    /// <summary>Where a diagnostic was reported.</summary>
    protected sealed record FixSite(
        Diagnostic Diagnostic, SyntaxNode Node, SemanticModel Semantics, CancellationToken CancellationToken)
    {
        public TypeDeclarationSyntax? Type => Node.FirstAncestorOrSelf<TypeDeclarationSyntax>();

        public ModelDeclaration? Model => Type is not null && Semantics.GetDeclaredSymbol(Type) is { } symbol
            ? ModelDeclaration.Read(symbol, Semantics.Compilation, CancellationToken)
            : null;

        public bool LiesIn(ISymbol symbol) => symbol.DeclaringSyntaxReferences.Any(
            syntax => syntax.SyntaxTree == Node.SyntaxTree && syntax.Span.Contains(Node.Span));
    }
}
