using MConvex.Analysis.Declarations;

namespace MConvex.Analysis.Rules;

internal sealed class GroupRepeatsElementRule() : Rule(Diagnostics.GroupRepeatsElement)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        foreach (var group in model.Groups)
        {
            var addedBy = new Dictionary<TargetDeclaration, TargetDeclaration>();
            foreach (var summand in group.Sum!.Summands)
            {
                var operand = summand.Target!;
                if (operand.Elements!.FirstOrDefault(addedBy.ContainsKey) is { } repeated)
                {
                    yield return new Finding(
                        summand.Syntax.GetLocation(), group.Name, repeated.Name, addedBy[repeated].Name, operand.Name);
                }

                foreach (var element in operand.Elements!)
                    addedBy[element] = operand;
            }
        }
    }
}
