using MConvex.Analyzers.Declarations;
using Microsoft.CodeAnalysis;

namespace MConvex.Analyzers.Rules;

internal sealed class NameClashRule() : Rule(Diagnostics.NameClash)
{
    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        var inModel = model.Type.GetMembers().Where(member => !GeneratedNames.IsGenerated(member))
            .Concat(model.Tags.Select(tag => tag.Member))
            .Concat(model.Type.TypeParameters)
            .Append(model.Type);
        var generated = GeneratedNames.InModel(model);
        var inSolution = model.Targets.Select(target => target.Member);
        return inModel.Where(symbol => generated.Contains(symbol.Name))
            .Concat(inSolution.Where(member => GeneratedNames.InSolution.Contains(member.Name)))
            .Distinct(SymbolEqualityComparer.Default)
            .Select(symbol => new Finding(symbol.NameLocation(), symbol.Name, model.Type.Name));
    }
}
