using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class TwoGroupingsRule() : Rule(Diagnostics.TwoGroupings)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        var groupings = model.Targets
            .Where(target => !model.IsNetwork
                && target is { Kind: Role.GroupBy or Role.RunningTotal, Source: not null })
            .ToList();
        return from later in groupings
               let earlier = groupings.TakeWhile(other => other != later)
                   .FirstOrDefault(other => MayCross(other, later))
               where earlier is not null
               select new Finding(later.Tag.Location(), earlier.Name, later.Name, later.Source!.Name);
    }

    // Two running totals that start afresh at the same keys sum the same prefixes, and those lie within their keys.
    private static bool MayCross(TargetDeclaration left, TargetDeclaration right) =>
        left.Source == right.Source && (left.Kind, right.Kind) switch
        {
            (Role.RunningTotal, Role.RunningTotal) => left.Per != right.Per,
            _ => left.Per != right && right.Per != left,
        };
}
