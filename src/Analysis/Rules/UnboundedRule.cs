using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

/// <summary>
/// Finds named elements that can fall for ever, whatever the data is. One that can only rise is no fault: among equally
/// cheap solutions the least total wins, and solving refuses a cost that has no minimum.
/// </summary>
internal sealed class UnboundedRule() : Rule(Diagnostics.Unbounded)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        // Only whether each side is held matters here, so every limit counts as 0.
        var ranges = new Ranges(model, target => MayBeHeld(target)
            ? new Interval(0, 0)
            : new Interval(Ranges.Constant(target).Min * 0, Ranges.Constant(target).Max * 0));
        return from element in model.Targets
               where element.Kind is Role.Element && ranges[element].Min is null
               select new Finding(element.Tag.Location(), element.Name);
    }

    private static bool MayBeHeld(TargetDeclaration target) =>
        target.HasDataBounds || target.IsPerItem || target.Tagged(Role.Cost).Any();
}
