using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class ConflictingAttributesRule() : Rule(Diagnostics.ConflictingAttributes)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        if (model.Attributes.Select(attribute => attribute.AttributeClass?.Name).Distinct().Count() > 1)
        {
            var name = model.Type.Name;
            var location = model.Attributes[1].Syntax()?.GetLocation();
            yield return new Finding(location, "SeparableConvex", name, "LaminarConvex", name, "keep one of the two");
        }

        foreach (var tag in model.Tags.Where(tag => tag.DeclaresTarget))
        {
            var first = model.Find(tag.Member.Name)!.Tag;
            if (first != tag)
                yield return Conflict(tag, first, "one name can stand for only one part of the model");
            else if (tag.Role is Role.Total && model.Total!.Tag != tag)
                yield return Conflict(tag, model.Total.Tag, "a model has one total, which [Bounds] can limit further");
        }

        foreach (var target in model.Targets)
        {
            foreach (var tags in new[] { Role.Counted, Role.Avoid }.Select(role => target.Tagged(role).ToList()))
            {
                foreach (var tag in tags.Skip(1))
                    yield return Conflict(tag, tags[0], $"both apply to '{target.Name}', so merge them into one");
            }
        }
    }

    private static Finding Conflict(Tag tag, Tag earlier, string reason) =>
        new(tag.Location(), tag.Role, tag.Member.Name, earlier.Role, earlier.Member.Name, reason);
}
