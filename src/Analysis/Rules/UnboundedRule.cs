using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

/// <summary>
/// Finds named elements that no data could bound. A collection may be empty, so solving checks those.
/// </summary>
internal sealed class UnboundedRule() : Rule(Diagnostics.Unbounded)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        // Only whether each side is limited matters here, so every limit counts as 0.
        var ranges = new Ranges(model, target => target.HasDataBounds || target.IsPerItem
            ? new Interval(0, 0)
            : new Interval(Ranges.Constant(target).Min * 0, Ranges.Constant(target).Max * 0));
        return from element in model.Targets
               where element.Kind is Role.Element && !ranges[element].IsFinite
               select new Finding(
                   element.Tag.Location(), element.Name, ranges[element].Max is null ? "above" : "below");
    }
}
