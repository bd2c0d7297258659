using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

// Whatever does not depend on the amount is data, kept as C# that is valid in any instance method of the model.
internal sealed partial class BodyReader
{
    private Term? accessed;

    private static Term Data(string? template, NumberType type, SyntaxNode syntax, params Term[] operands) =>
        template is not null && operands.All(operand => operand.IsFixed)
            ? Term.Create(Op.Data, template, type, syntax, operands)
            : Term.Opaque(type, syntax, NotFollowed);

    private static Term Data(string? template, IOperation operation, params Term[] operands) => Data(
        template is null ? null : Suppressed(template, operation.Type),
        NumberTypes.Of(operation.Type),
        operation.Syntax,
        operands);

    /// <summary>
    /// Generated code may hold <c>this</c> as a derived type, in which a name can mean another member. A cast then
    /// gives it back the meaning that it has in the source.
    /// </summary>
    private Term ReadInstance(IOperation reference)
    {
        if (instance is null || reference.Syntax is BaseExpressionSyntax)
            return Opaque(reference);

        var derived = Below(instanceType, reference.Type);
        var member = Receiver(reference.Parent) != reference ? null
            : (reference.Parent as IInvocationOperation)?.TargetMethod
                ?? (reference.Parent as IMemberReferenceOperation)?.Member;
        var mayDiffer = member is null
            ? derived.Any()
            : derived.SelectMany(type => type.GetMembers(member.Name)).Any(other => !other.IsOverride);
        return mayDiffer
            ? Data(Name(reference.Type) is { } type ? $"(({type}){{0}})" : null, reference, instance)
            : instance;
    }

    /// <summary>A parameter of the model's primary constructor.</summary>
    private Term CapturedParameter(IParameterReferenceOperation reference)
    {
        var isInScope = instance == modelInstance
            && reference.Parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor
            && SymbolEqualityComparer.Default.Equals(constructor.ContainingType, model);
        return Data(isInScope ? Identifier(reference.Parameter) : null, reference);
    }

    private Term? MemberAsData(IOperation use, ISymbol member, Term? receiver, Term[] arguments)
    {
        Term[] operands = receiver is null ? arguments : [receiver, .. arguments];

        // A protected member of a base class can be reached only through the model's own type.
        var through = receiver is null || receiver == modelInstance ? null : Receiver(use)?.Type;
        var reader = (member as IPropertySymbol)?.GetMethod ?? member;
        return operands.All(operand => operand.IsFixed)
            && bodies.Compilation.IsSymbolAccessibleWithin(reader, model, through)
            && Access(member, Holes(receiver is null ? 0 : 1, arguments.Length)) is { } code
            ? Data(code, use, operands)
            : null;
    }

    /// <summary>
    /// Follows <c>table.TryGetValue(key, out var value)</c> and the like, and no other use of a reference.
    /// </summary>
    private Term ReadLookup(IInvocationOperation call, Term? receiver)
    {
        if (call.Arguments is not [{ Parameter.RefKind: RefKind.None } key, var output]
            || output.Parameter is not { RefKind: RefKind.Out, Ordinal: 1 }
            || NumberTypes.Of(call.Type) != NumberType.Bool || receiver is null
            || Variable(output.Value) is not { } variable)
        {
            return GiveUp(call);
        }

        var argument = Read(key.Value);
        var local = Placeholders.Variable;
        var lookup = Access(call.TargetMethod, $"{{1}}, out var {local}");
        var found = lookup is null ? null : $"({lookup} ? {local}! : {local}!)";
        Bind(variable, Data(found, output.Value, receiver, argument));
        return Data(lookup, call, receiver, argument);
    }

    private Term ReadOtherData(IOperation operation)
    {
        switch (operation)
        {
            case ICoalesceOperation either when !HasEffects(either.WhenNull):
                var value = Read(either.Value);
                var fallback = Read(either.WhenNull);
                return Data(
                    $"({{0}} ?? {(fallback.Op == Op.Throw ? "default" : "{1}")})",
                    either,
                    fallback.Op == Op.Throw ? [value] : [value, fallback]);
            case IConditionalAccessOperation access when !HasEffects(access.WhenNotNull)
                && Name(access.Type) is { } type:
                var outer = accessed;
                var target = Read(access.Operation);
                accessed = access.Operation.Type is { IsValueType: true }
                    ? Data("{0}.Value", NumberType.Other, access.Syntax, target)
                    : target;
                var member = Read(access.WhenNotNull);
                accessed = outer;
                return Data($"({{0}} is null ? default({type}) : {{1}})", access, target, member);
            case IConditionalAccessInstanceOperation when accessed is not null:
                return Data("{0}", operation, accessed);
            case IIsTypeOperation test when Name(test.TypeOperand) is { } type:
                return Data($"({{0}} is {type})", test, Read(test.ValueOperand));
            case ITupleOperation tuple:
                return Data($"({Holes(0, tuple.Elements.Length)})", tuple, [.. tuple.Elements.Select(Read)]);
            case IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda } creation:
                return ReadLambda(creation, lambda);
            default:
                return HasEffects(operation) ? GiveUp(operation) : Opaque(operation);
        }
    }

    /// <summary>Whether code that is not read step by step could assign a variable.</summary>
    private static bool HasEffects(IOperation operation) => operation.DescendantsAndSelf().Any(part => part
        is IAssignmentOperation { Parent: not IObjectOrCollectionInitializerOperation }
        or IIncrementOrDecrementOperation or IAddressOfOperation or IInvalidOperation
        or IArgumentOperation
        {
            Parameter.RefKind: RefKind.Ref or RefKind.Out,
            Value: not (IInterpolatedStringHandlerCreationOperation
                or IInterpolatedStringHandlerArgumentPlaceholderOperation),
        }
        or IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction }
        or IMethodReferenceOperation { Method.MethodKind: MethodKind.LocalFunction });
}
