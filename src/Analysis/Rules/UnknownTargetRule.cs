using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class UnknownTargetRule() : Rule(Diagnostics.UnknownTarget)
{
    private const int MostSuggestions = 8;

    protected override IEnumerable<Finding> Find(ModelDeclaration model) =>
        from tag in model.Tags
        where tag.NamesTarget && model.TargetOf(tag) is null
        select new Finding(
            tag.TargetLocation(), tag.Role, tag.Member.Name, tag.TargetName, Kinds(tag), model.Type.Name,
            Cure(model, tag));

    private static string Kinds(Tag tag) => tag.Role switch
    {
        Role.Bounds or Role.Cost => "an element, group, collection, grouping, running total or total",
        Role.GroupBy => "a collection or grouping",
        _ => "a collection",
    };

    private static string Cure(ModelDeclaration model, Tag tag)
    {
        var names = model.Targets
            .Where(target => tag.Accepts(target.Kind) && !target.Member.Is(tag.Member))
            .Select(target => $"'{target.Name}'")
            .ToList();
        var more = names.Count > MostSuggestions ? " or another" : "";
        return names.Count is 0 ? "Declare one" : $"Name one of {string.Join(", ", names.Take(MostSuggestions))}{more}";
    }
}
