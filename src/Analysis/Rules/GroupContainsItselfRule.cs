using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class GroupContainsItselfRule() : Rule(Diagnostics.GroupContainsItself)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        var reported = new HashSet<TargetDeclaration>();
        foreach (var target in model.Targets.Where(target => target.Elements is null))
        {
            if (reported.Contains(target) || Cycle(target) is not { } cycle)
                continue;

            reported.UnionWith(cycle);
            var operand = target.Sum?.Summands.First(summand => summand.Target == cycle[1]).Syntax;
            var path = string.Join(" -> ", cycle.Select(step => step.Name));
            yield return new Finding(operand?.GetLocation() ?? target.Tag.TargetLocation(), target.Name, path);
        }
    }

    // The shortest path from a target back to itself, by breadth-first search.
    private static List<TargetDeclaration>? Cycle(TargetDeclaration start)
    {
        var seen = new HashSet<TargetDeclaration>();
        var paths = new Queue<List<TargetDeclaration>>([[start]]);
        while (paths.Count > 0)
        {
            var path = paths.Dequeue();
            foreach (var next in Parts(path[path.Count - 1]).Where(seen.Add))
            {
                if (next == start)
                    return [.. path, next];
                paths.Enqueue([.. path, next]);
            }
        }

        return null;
    }

    private static IEnumerable<TargetDeclaration> Parts(TargetDeclaration target) =>
        (target.Sum?.Summands.Select(summand => summand.Target) ?? [target.Source]).OfType<TargetDeclaration>();
}
