using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class GroupIsNoSumRule() : Rule(Diagnostics.GroupIsNoSum)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        // A group of another assembly has no body to read, and a rule of its own.
        var groups = model.Targets.Where(target =>
            target.Sum is not null && target.Member.ContainingAssembly.Is(model.Type.ContainingAssembly));
        foreach (var group in groups)
        {
            if (group.Sum!.Summands.Count is 0)
                yield return new Finding(group.Member.NameLocation(), group.Name, "its getter is not one expression");

            foreach (var operand in group.Sum.Summands.Where(summand => summand.Target is null))
            {
                var reason = $"'{operand.Syntax}' is neither an element nor a group";
                yield return new Finding(operand.Syntax.GetLocation(), group.Name, reason);
            }
        }
    }
}
