using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class EmptyBoundsRule() : Rule(Diagnostics.EmptyBounds)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model) =>
        from target in model.Targets
        let stated = target.Stated
        where stated.IsEmpty
        select new Finding(target.Tag.Location(), target.Name, Interval.Text(stated.Min), Interval.Text(stated.Max));
}
