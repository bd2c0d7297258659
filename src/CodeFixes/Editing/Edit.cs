using Microsoft.CodeAnalysis;

namespace MConvex.CodeFixes.Editing;

/// <summary>A change to one syntax node.</summary>
/// <param name="Node">The node as the diagnostic saw it.</param>
/// <param name="Change">Makes the new node from the present one, which other edits may already have changed.</param>
internal sealed record Edit(SyntaxNode Node, Func<SyntaxNode, SyntaxNode> Change)
{
    public static Edit Of<TNode>(TNode node, Func<TNode, SyntaxNode> change)
        where TNode : SyntaxNode => new(node, present => change((TNode)present));

    /// <summary>Makes all the edits at once. Those of one node are made in the order given.</summary>
    public static Solution Apply(Solution solution, IEnumerable<Edit> edits, CancellationToken cancellationToken)
    {
        var changed = solution;
        foreach (var file in edits.GroupBy(edit => edit.Node.SyntaxTree))
        {
            var byNode = file.ToLookup(edit => edit.Node);
            var root = file.Key.GetRoot(cancellationToken).ReplaceNodes(
                byNode.Select(group => group.Key),
                (old, present) => byNode[old].Aggregate(present, (node, edit) => edit.Change(node)));
            if (solution.GetDocument(file.Key) is { } document and not SourceGeneratedDocument)
                changed = changed.WithDocumentSyntaxRoot(document.Id, root);
        }

        return changed;
    }
}
