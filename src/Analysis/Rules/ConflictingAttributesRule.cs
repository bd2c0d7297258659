using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class ConflictingAttributesRule() : Rule(Diagnostics.ConflictingAttributes)
{
    private static readonly Role[] OncePerTarget = [Role.Counted, Role.Avoid, Role.Baseline];

    protected override IEnumerable<Finding> Find(ModelDeclaration model) =>
        [.. OnType(model), .. AmongTargets(model), .. OnOneTarget(model), .. AmongCounts(model)];

    private static IEnumerable<Finding> OnType(ModelDeclaration model)
    {
        var kinds = model.Attributes.Select(attribute => TagReader.WithoutSuffix(attribute.AttributeClass!.Name))
            .ToList();
        if (kinds.FindIndex(kind => kind != kinds[0]) is > 0 and var other)
        {
            var name = model.Type.Name;
            var location = model.Attributes[other].Syntax()?.GetLocation();
            yield return new Finding(location, kinds[other], name, kinds[0], name, "keep one of the two");
        }
    }

    private static IEnumerable<Finding> AmongTargets(ModelDeclaration model)
    {
        foreach (var tag in model.Tags.Where(tag => tag.DeclaresTarget))
        {
            var first = model.Find(tag.Member.Name)!.Tag;
            if (first != tag)
                yield return Conflict(tag, first, "one name can stand for only one part of the model");
            else if (tag.Role is Role.Total && model.Total!.Tag != tag)
                yield return Conflict(tag, model.Total.Tag, "a model has one total, which [Bounds] can limit further");
        }
    }

    private static IEnumerable<Finding> OnOneTarget(ModelDeclaration model)
    {
        foreach (var target in model.Targets)
        {
            foreach (var tags in OncePerTarget.Select(role => target.Tagged(role).ToList()))
            {
                foreach (var tag in tags.Skip(1))
                    yield return Conflict(tag, tags[0], $"both apply to '{target.Name}', so merge them into one");
            }

            var balances = model.Targets.Where(other => other.Kind is Role.Balance && other.Source == target).ToList();
            foreach (var balance in balances.Skip(1))
            {
                var reason = $"an item of '{target.Name}' can leave only one key";
                yield return Conflict(balance.Tag, balances[0].Tag, reason);
            }
        }
    }

    private static IEnumerable<Finding> AmongCounts(ModelDeclaration model) =>
        from baseline in model.Tags.Where(tag => tag.Role is Role.Baseline).Take(1)
        from counted in model.Tags.Where(tag => tag.Role is Role.Counted)
        select Conflict(counted, baseline, "with a baseline the count is the moves from it, so keep one of the two");

    private static Finding Conflict(Tag tag, Tag earlier, string reason) =>
        new(tag.Location(), tag.Role, tag.Member.Name, earlier.Role, earlier.Member.Name, reason);
}
