using MConvex.Analysis.Declarations;
using MConvex.Generator.Specs;

namespace MConvex.Generator.Writing;

/// <summary>Draws a model's tree for the comment that opens its file.</summary>
internal static class TreeDrawing
{
    public static List<string> Draw(ModelSpec model)
    {
        List<string> lines = [model.Type.Name];
        var total = model.Targets.FirstOrDefault(target => target.Kind is Role.Total);
        var inner = new HashSet<int>(model.Targets.Where(target => target != total).SelectMany(target => target.Parts));
        var outermost = model.Targets.Where(target => target != total && !inner.Contains(target.Number)).ToList();
        Branches(total is null ? outermost : [total], "");
        return lines;

        void Branches(List<TargetSpec> targets, string indent)
        {
            foreach (var target in targets)
            {
                var isLast = target.Number == targets[targets.Count - 1].Number;
                lines.Add($"{indent}{(isLast ? "└─" : "├─")} {target.Name}: {string.Join(", ", Describe(model, target))}");
                Branches(
                    target.Kind is Role.Total ? outermost : [.. target.Parts.Select(part => model.Targets[part])],
                    indent + (isLast ? "   " : "│  "));
            }
        }
    }

    private static IEnumerable<string> Describe(ModelSpec model, TargetSpec target)
    {
        var kind = target.Kind switch
        {
            Role.Element => "element",
            Role.Elements => "an element for each item",
            Role.Group => "group",
            Role.GroupBy => "a group for each key",
            Role.RunningTotal => "a running total at each item",
            _ => "total",
        };
        yield return target.Stated is { } range && range != Interval.All ? $"{kind} {range}" : kind;

        foreach (var trait in target.Traits)
        {
            var word = trait.Role switch { Role.Bounds => "limited", Role.Counted => "counted", _ => "ranked" };
            yield return trait.Member is { } member
                ? $"{word} by {member.Name}"
                : $"{word} {Interval.Text(trait.Rank)}".TrimEnd();
        }

        if (model.TermsOf(target).Select(term => term.Method.Name).ToList() is { Count: > 0 } costs)
            yield return $"costs {string.Join(" + ", costs)}";
    }
}
