using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class GroupsCrossRule() : Rule(Diagnostics.GroupsCross)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        var groups = model.IsNetwork ? [] : GroupCrossings.Groups(model);
        return from later in groups
               let earlier = groups.TakeWhile(other => other != later)
                   .FirstOrDefault(other => GroupCrossings.Cross(other, later))
               where earlier is not null
               select new Finding(
                   later.Member.NameLocation(),
                   earlier.Name,
                   later.Name,
                   earlier.Elements!.Intersect(later.Elements!).First().Name,
                   earlier.Elements!.Except(later.Elements!).First().Name,
                   later.Elements!.Except(earlier.Elements!).First().Name);
    }
}
