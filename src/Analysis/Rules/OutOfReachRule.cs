using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Rules;

internal sealed class OutOfReachRule() : Rule(Diagnostics.OutOfReach)
{
    private const string MakeProtected = "make it and the types in its signature protected";

    protected override IEnumerable<Finding> Find(ModelDeclaration model)
    {
        // Private members of another assembly are invisible, so part of such a model could go missing unnoticed.
        if (model.Type.AndBaseTypes().FirstOrDefault(type => IsForeign(type) && TagReader.IsModel(type)) is { } foreign)
        {
            const string Reason = "a base model must be declared in the same project";
            yield return new Finding(model.Location(), model.Type.Name, foreign.Name, Reason);
            yield break;
        }

        foreach (var type in model.Type.AndBaseTypes().Where(IsForeign))
        {
            foreach (var name in HiddenTags.Unseen(type))
                yield return new Finding(model.Location(), model.Type.Name, $"{type.Name}.{name}", MakeProtected);
        }

        foreach (var tags in model.Tags.GroupBy(tag => tag.Member, SymbolEqualityComparer.Default))
        {
            var member = tags.First().Member;
            if (member.ContainingType.Is(model.Type))
                continue;

            var isUsed = tags.Any(tag => tag.NamesTarget || tag.Role is Role.Elements or Role.Total or Role.Baseline);
            if (tags.Any(tag => tag.Role is Role.Group) && IsForeign(member))
                yield return Fault(member, "the sum of a group must be declared in the same project");
            else if (isUsed && !model.CanName(member.Reader()) && (IsForeign(member) || !model.CanBridge(member)))
                yield return Fault(member, MakeProtected);
            else if (model.CanName(member) && Hider(model, member) is { } hider)
                yield return Fault(member, "this member hides it, so rename one of them or override it", hider);
        }

        bool IsForeign(ISymbol symbol) => !symbol.ContainingAssembly.Is(model.Type.ContainingAssembly);

        Finding Fault(ISymbol member, string cure, ISymbol? at = null) =>
            new((at ?? member).NameLocation(), model.Type.Name, $"{member.ContainingType.Name}.{member.Name}", cure);
    }

    // Methods that take different numbers of arguments overload each other; anything else of the same name hides.
    private static ISymbol? Hider(ModelDeclaration model, ISymbol member) => model.Type.AndBaseTypes()
        .TakeWhile(type => !type.Is(member.ContainingType))
        .SelectMany(type => type.GetMembers(member.Name))
        .FirstOrDefault(other => model.CanName(other)
            && (other is not IMethodSymbol overload || member is not IMethodSymbol method || Takes(overload, method)));

    private static bool Takes(IMethodSymbol overload, IMethodSymbol method) =>
        overload.Parameters.Count(parameter => !parameter.IsOptional && !parameter.IsParams) <= method.Parameters.Length
        && (overload.Parameters.Length >= method.Parameters.Length || overload.Parameters is [.., { IsParams: true }]);
}
