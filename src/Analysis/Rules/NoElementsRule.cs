using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class NoElementsRule() : Rule(Diagnostics.NoElements)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        if (!model.Has(Role.Element) && !model.Has(Role.Elements))
            yield return new Finding(model.Location(), model.Type.Name);
    }
}
