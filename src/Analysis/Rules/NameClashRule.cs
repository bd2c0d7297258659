using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.Analysis.Rules;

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
            .Select(symbol => new Finding(symbol.NameLocation(), symbol.Name, model.Type.Name))
            .Concat(HiddenTypes(model).Select(name => new Finding(name.GetLocation(), $"{name}", model.Type.Name)));
    }

    // Inside the model, the plain name of a user's type called Solution would come to mean the generated one.
    private static IEnumerable<IdentifierNameSyntax> HiddenTypes(ModelDeclaration model) =>
        from target in model.Targets
        where target.Member.ContainingType.Is(model.Type)
            && target.Member.ValueType()?.AndMentionedTypes().Any(IsNamesake) is true
        let type = target.Member.TypeLocation()
        where type is not null
        from name in type.SourceTree!.GetRoot().FindNode(type.SourceSpan)
            .DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
        where GeneratedNames.Types.Contains(name.Identifier.ValueText)
            && name.Parent is not (QualifiedNameSyntax or AliasQualifiedNameSyntax)
        select name;

    private static bool IsNamesake(ITypeSymbol type) =>
        GeneratedNames.Types.Contains(type.Name) && !GeneratedNames.IsGenerated(type);
}
