using MConvex.Analysis.Declarations;
using MConvex.Generator.Specs;

namespace MConvex.Generator.Writing;

/// <summary>Draws a model for the comment that opens its file. What lies in two sums is drawn under both.</summary>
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
                var description = string.Join(", ", Describe(model, target));
                lines.Add($"{indent}{(isLast ? "└─" : "├─")} {target.Name}: {description}");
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
            Role.RunningTotal when target.Per is { } per => $"a running total within each {model.Targets[per].Name}",
            Role.RunningTotal => "a running total at each item",
            Role.Balance => "a balance for each key",
            _ => "total",
        };
        yield return target.Stated is { } range && range != Interval.All ? $"{kind} {range}" : kind;

        foreach (var keys in target.Keys)
            yield return $"keys from {keys.Name}";
        foreach (var trait in target.Traits)
            yield return Describe(trait);
        if (model.TermsOf(target).Select(Describe).ToList() is { Count: > 0 } costs)
            yield return $"costs {string.Join(" + ", costs)}";
    }

    private static string Describe(TraitSpec trait) => (trait.Role, trait.Member?.Name) switch
    {
        (Role.Bounds, var member) => $"limited by {member}",
        (Role.Baseline, var member) => $"baseline from {member}",
        (Role.Counted, null) => "counted",
        (Role.Counted, var member) => $"counted by {member}",
        (_, null) => $"ranked {Interval.Text(trait.Rank)}",
        (_, var member) => $"ranked by {member}",
    };

    private static string Describe(TermSpec term) =>
        term.Method.Name + (term.Priority is 0 ? "" : $" (priority {Interval.Text(term.Priority)})");
}
