using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class NotSeparableRule() : Rule(Diagnostics.NotSeparable)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model) =>
        from tag in model.IsSeparable ? model.Tags : []
        let what = tag.Role switch
        {
            Role.Group => "a group",
            Role.GroupBy => "a grouping",
            Role.RunningTotal => "a running total",
            Role.Cost when model.TargetOf(tag)?.Kind is Role.Total => "a cost on the total",
            _ => null,
        }
        where what is not null
        select new Finding(
            tag.Member.ContainingType.Is(model.Type) ? tag.Location() : model.Location(),
            tag.Member.Name,
            what,
            model.Type.Name);
}
