using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

// A lambda that the amount does not reach is data.
internal sealed partial class BodyReader
{
    private int lambdaCount;

    private Term ReadLambda(IDelegateCreationOperation creation, IAnonymousFunctionOperation lambda)
    {
        if (HasEffects(lambda))
            return GiveUp(creation);
        if (CapturesChangingVariable(lambda) || Name(creation.Type) is not { } type
            || lambda.Symbol.IsAsync || lambda.Symbol.ReturnsVoid
            || lambda.Symbol.Parameters.Any(parameter => parameter.RefKind != RefKind.None))
        {
            return Opaque(creation);
        }

        var names = lambda.Symbol.Parameters.Select(parameter => BindFresh(parameter, parameter.Type).Name).ToList();
        var body = Run(lambda.Body);
        return CanWriteLambdas || body.Find(MayNeedInstance) is null
            ? Data($"(({type})(({string.Join(", ", names)}) => {{0}}))", creation, body)
            : Opaque(creation);
    }

    /// <summary>In a struct, a lambda cannot read the members that its body may have come to name.</summary>
    private bool CanWriteLambdas => !model.IsValueType;

    /// <summary>Whether a term is the model or a bare name, such as a parameter of its primary constructor.</summary>
    private bool MayNeedInstance(Term term) =>
        term == modelInstance || term is { Op: Op.Data, Operands: [], Syntax: not null };

    private (string Name, Term Value) BindFresh(ISymbol? variable, ITypeSymbol type)
    {
        var name = $"__value{lambdaCount++}";
        var value = Term.Create(Op.Data, Suppressed(name, type), NumberTypes.Of(type), null);
        if (variable is not null)
            Bind(variable, value);
        return (name, value);
    }

    /// <summary>A lambda may run long after it is read, and sees its variables as they are then.</summary>
    private bool CapturesChangingVariable(IAnonymousFunctionOperation lambda)
    {
        IOperation method = lambda;
        while (method.Parent is { } parent)
            method = parent;

        var captured = lambda.Descendants().Select(Variable).OfType<ISymbol>();
        return AssignedIn(method).Intersect(captured, SymbolEqualityComparer.Default).Any();
    }
}
