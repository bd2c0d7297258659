using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class PartialBaselineRule() : Rule(Diagnostics.PartialBaseline)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        var covered = model.Targets.Where(target => target.Tagged(Role.Baseline).Any()).ToList();
        return from target in model.Targets.Except(covered)
               where covered.Count > 0 && target.Kind is Role.Element or Role.Elements
               select new Finding(target.Member.NameLocation(), target.Name, covered[0].Name, Cure(target));
    }

    private static string Cure(TargetDeclaration target) => target.Kind is Role.Element
        ? "Mark it [Baseline] too"
        : $"Put [Baseline(nameof({target.Name}))] on a method that gives today's amount of an item";
}
