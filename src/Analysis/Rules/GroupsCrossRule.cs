using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class GroupsCrossRule() : Rule(Diagnostics.GroupsCross)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        var groups = model.Targets.Where(target => target is { Kind: Role.Group, Elements: not null }).ToList();
        foreach (var later in groups)
        {
            var right = later.Elements!;
            if (groups.TakeWhile(group => group != later).FirstOrDefault(group => Cross(group.Elements!, right))
                is not { Elements: { } left } earlier)
            {
                continue;
            }

            yield return new Finding(
                later.Member.NameLocation(),
                earlier.Name,
                later.Name,
                left.Intersect(right).First().Name,
                left.Except(right).First().Name,
                right.Except(left).First().Name);
        }
    }

    private static bool Cross(HashSet<TargetDeclaration> left, HashSet<TargetDeclaration> right) =>
        left.Overlaps(right) && !left.IsSubsetOf(right) && !right.IsSubsetOf(left);
}
