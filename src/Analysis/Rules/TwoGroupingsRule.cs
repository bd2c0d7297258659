using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class TwoGroupingsRule() : Rule(Diagnostics.TwoGroupings)
{
    // Two running totals of one collection sum the same prefixes, so they cannot cross.
    protected override IEnumerable<Finding> Find(ModelDeclaration model) =>
        from later in model.Targets
        where later.Source is not null
        let earlier = model.Targets.TakeWhile(other => other != later).FirstOrDefault(other =>
            other.Source == later.Source && (other.Kind is Role.GroupBy || later.Kind is Role.GroupBy))
        where earlier is not null
        select new Finding(later.Tag.Location(), earlier.Name, later.Name, later.Source!.Name);
}
