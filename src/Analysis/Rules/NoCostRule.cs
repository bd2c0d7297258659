using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class NoCostRule() : Rule(Diagnostics.NoCost)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        var priced = model.Costs.Select(cost => cost.Target).Distinct().ToList();
        return from target in model.Targets
               where target.Kind is Role.Element or Role.Elements && target.Member.ContainingType.Is(model.Type)
               where !priced.Any(other => other == target || Covers(other, target))
               select new Finding(target.Member.NameLocation(), target.Name);
    }

    private static bool Covers(TargetDeclaration sum, TargetDeclaration target) =>
        sum.Kind is Role.Total || sum.Elements?.Contains(target) is true || sum.Sources().Contains(target);
}
