using MConvex.Analyzers.Convexity.Emit;
using MConvex.Analyzers.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analyzers.Convexity.Reading;

// Whatever does not depend on the amount is data, kept as C# that is valid in any instance method of the model.
internal sealed partial class BodyReader
{
    private Term? accessed;
    private int lambdaCount;

    private static Term Data(string? template, NumberType type, SyntaxNode syntax, params Term[] operands) =>
        template is not null && operands.All(operand => operand.IsFixed)
            ? Term.Create(Op.Data, template, type, syntax, operands)
            : Term.Opaque(type, syntax, NotFollowed);

    private static Term Data(string? template, IOperation operation, params Term[] operands) => Data(
        template is null ? null : Suppressed(template, operation.Type),
        NumberTypes.Of(operation.Type),
        operation.Syntax,
        operands);

    private Term ReadInstance(IOperation reference) =>
        instance is null || reference.Syntax is BaseExpressionSyntax ? Opaque(reference) : instance;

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
        return operands.All(operand => operand.IsFixed)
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

        var (argument, local) = (Read(key.Value), Placeholders.Variable);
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
                var (value, fallback) = (Read(either.Value), Read(either.WhenNull));
                return Data(
                    $"({{0}} ?? {(fallback.Op == Op.Throw ? "default" : "{1}")})",
                    either,
                    fallback.Op == Op.Throw ? [value] : [value, fallback]);
            case IConditionalAccessOperation access when !HasEffects(access.WhenNotNull)
                && Name(access.Type) is { } type:
                var (outer, target) = (accessed, Read(access.Operation));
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
            case IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda } when !HasEffects(lambda):
                var parameters = lambda.Symbol.Parameters
                    .Select(parameter => (Symbol: parameter, Name: $"__value{lambdaCount++}"))
                    .ToArray();
                foreach (var (symbol, name) in parameters)
                    Bind(symbol, Data(Suppressed(name, symbol.Type), NumberTypes.Of(symbol.Type), lambda.Syntax));
                var body = Run(lambda.Body, NumberTypes.Of(lambda.Symbol.ReturnType));
                return Data(
                    $"(({string.Join(", ", parameters.Select(p => p.Name))}) => {{0}})",
                    NumberType.Other,
                    lambda.Syntax,
                    body);
            default:
                return HasEffects(operation) ? GiveUp(operation) : Opaque(operation);
        }
    }

    /// <summary>Whether code that is not read step by step could assign a variable.</summary>
    private static bool HasEffects(IOperation operation) => operation.DescendantsAndSelf().Any(part => part
        is IAssignmentOperation { Parent: not IObjectOrCollectionInitializerOperation }
        or IIncrementOrDecrementOperation or IAddressOfOperation or IInvalidOperation
        or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out }
        or IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction }
        or IMethodReferenceOperation { Method.MethodKind: MethodKind.LocalFunction });
}
