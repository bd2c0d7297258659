using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Rules;

internal sealed class MixedCostTypesRule() : Rule(Diagnostics.MixedCostTypes)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        var fractional = model.Costs
            .Select(cost => cost.Method)
            .Where(method => !method.ReturnType.IsAmount())
            .Distinct<IMethodSymbol>(SymbolEqualityComparer.Default)
            .ToList();
        return from method in fractional
               let first = fractional[0]
               where !method.ReturnType.Is(first.ReturnType)
               select new Finding(method.TypeLocation(), method.Name, TypeName(method), first.Name, TypeName(first));
    }

    private static string TypeName(IMethodSymbol method) => method.ReturnType.ToDisplayString();
}
