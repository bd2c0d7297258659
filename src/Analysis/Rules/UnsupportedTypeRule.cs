using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Analysis.Rules;

internal sealed class UnsupportedTypeRule() : Rule(Diagnostics.UnsupportedType)
{
    // Another file cannot add to a file-local type, and the solver must keep an instance of the model on the heap.
    protected override IEnumerable<Finding> Find(ModelDeclaration model) =>
        (from type in model.Type.AndContainingTypes()
         from part in type.Parts()
         from modifier in part.Modifiers
         where modifier.Kind() is SyntaxKind.FileKeyword
             || (type.Is(model.Type) && modifier.Kind() is SyntaxKind.StaticKeyword or SyntaxKind.RefKeyword)
         select new Finding(modifier.GetLocation(), model.Type.Name, type.Name, modifier.Text)).Take(1);
}
