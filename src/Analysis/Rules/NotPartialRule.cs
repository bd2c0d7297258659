using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Analysis.Rules;

internal sealed class NotPartialRule() : Rule(Diagnostics.NotPartial)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model) =>
        from type in model.Type.AndContainingTypes()
        from part in type.Parts()
        where !part.Modifiers.Any(SyntaxKind.PartialKeyword)
        select new Finding(part.Identifier.GetLocation(), type.Name, model.Type.Name);
}
