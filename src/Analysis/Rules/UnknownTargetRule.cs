using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class UnknownTargetRule() : Rule(Diagnostics.UnknownTarget)
{
    private const int MostSuggestions = 8;

    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        foreach (var tag in model.Tags.Where(tag => tag.NamesTarget && model.TargetOf(tag) is null))
        {
            var cure = Cure(model.Targets.Where(target => tag.Accepts(target.Kind) && !target.Member.Is(tag.Member)));
            yield return new Finding(
                tag.TargetLocation(), tag.Role, tag.Member.Name, tag.TargetName, Kinds(tag), model.Type.Name, cure);
        }

        var perKey = model.Targets.Where(target => target is { Source: not null, Tag.PerName: not null });
        foreach (var sum in perKey.Where(sum => sum.Per is null))
        {
            var location = sum.Tag.ArgumentLocation("Per");
            var cure = Cure(model.GroupingsOf(sum.Source));
            yield return new Finding(
                location, sum.Kind, sum.Name, sum.Tag.PerName, "a grouping", sum.Source!.Name, cure);
        }
    }

    private static string Kinds(Tag tag) => tag.Role switch
    {
        Role.Bounds or Role.Cost => "an element, group, collection, grouping, running total, balance or total",
        Role.GroupBy => "a collection or grouping",
        Role.Keys => "a grouping or balance",
        _ => "a collection",
    };

    private static string Cure(IEnumerable<TargetDeclaration> candidates)
    {
        var names = candidates.Select(target => $"'{target.Name}'").ToList();
        var more = names.Count > MostSuggestions ? " or another" : "";
        return names.Count is 0 ? "Declare one" : $"Name one of {string.Join(", ", names.Take(MostSuggestions))}{more}";
    }
}
