using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using MConvex.Analyzers.Convexity.Emit;
using MConvex.Analyzers.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analyzers.Convexity.Reading;

/// <summary>
/// Turns a cost method into a <see cref="Term"/> by running it on symbols. A value that it cannot follow becomes an
/// opaque term; an effect that it cannot follow makes the whole method opaque.
/// </summary>
internal sealed partial class BodyReader
{
    private const int MaxCallDepth = 48;
    private const string Recurses = "recurses too deeply";
    private const string NotFollowed = "is code that the prover does not follow";

    private readonly SourceBodies bodies;
    private readonly INamedTypeSymbol model;
    private readonly Budget budget;
    private readonly Term modelInstance = Term.Create(Op.Data, "this", NumberType.Other, null);
    private ImmutableDictionary<ISymbol, Term> variables =
        ImmutableDictionary.Create<ISymbol, Term>(SymbolEqualityComparer.Default);
    private Term? instance;
    private Term? obstacle;
    private int callDepth;

    private BodyReader(SourceBodies bodies, INamedTypeSymbol model, Budget budget) =>
        (this.bodies, this.model, this.budget, instance) = (bodies, model, budget, modelInstance);

    /// <summary>
    /// Reads a cost. Recursion on the amount ends only for a known one, so a short range is read one by one.
    /// </summary>
    public static Term Read(
        IMethodSymbol method,
        INamedTypeSymbol model,
        (long Min, long Max) range,
        SourceBodies bodies,
        CancellationToken cancellationToken)
    {
        var parameter = method.Parameters.Last();
        var amount = Term.Amount(NumberTypes.Of(parameter.Type), parameter.Name);
        var cost = Read(method, model, amount, bodies, new Budget(Budget.Reading, cancellationToken));
        if (range.Max - range.Min >= MaxCallDepth || cost.Find(part => part.Text is Recurses or Term.TooLong) is null)
            return cost;

        var budget = new Budget(4 * Budget.Reading, cancellationToken);
        var each = Among(
            amount, range.Min, range.Max, null, at => Read(method, model, Term.Of(amount.Type, at), bodies, budget));
        return each.Uses.HasFlag(Uses.Opaque) ? cost : each;
    }

    private static Term Read(
        IMethodSymbol method, INamedTypeSymbol model, Term amount, SourceBodies bodies, Budget budget)
    {
        var type = NumberTypes.Of(method.ReturnType);
        if (SourceBodies.MayBeOverridden(method) && !model.IsSealed)
            return Term.Opaque(type, null, "can be overridden");
        if (bodies.Of(method) is not { } body)
            return Term.Opaque(type, null, "has no body in this project");

        var reader = new BodyReader(bodies, model, budget);
        var parameters = (method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition).Parameters;
        foreach (var parameter in parameters)
        {
            reader.Bind(parameter, parameter.Ordinal == parameters.Length - 1
                ? amount
                : Term.Create(
                    Op.Data, Suppressed(Placeholders.Item, parameter.Type), NumberTypes.Of(parameter.Type), null));
        }

        try
        {
            var result = reader.Run(body, type);
            return reader.obstacle ?? result;
        }
        catch (Exception exception) when (BudgetExceededException.IsLike(exception))
        {
            return Term.Opaque(type, null, Term.TooLong);
        }
    }

    private static Term Opaque(IOperation operation, string reason = NotFollowed) =>
        Term.Opaque(NumberTypes.Of(operation.Type), operation.Syntax, reason);

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private Term GiveUp(IOperation operation) => obstacle ??= Opaque(operation);

    private void Bind(ISymbol variable, Term value) =>
        variables = variables.SetItem(variable.OriginalDefinition, value);

    private void Step()
    {
        budget.Spend();
        RuntimeHelpers.EnsureSufficientExecutionStack();
    }

    private Term Run(IBlockOperation body, NumberType type)
    {
        if (body.Syntax.ContainsDiagnostics && body.Syntax.GetDiagnostics().Any(IsError)
            || body.Descendants().Any(part => part is IInvalidOperation))
        {
            return GiveUp(body);
        }

        var exit = (Exit)Execute(body).Then(exit => exit with
        {
            Flow = Flow.Return,
            Result = exit.Result ?? Term.Opaque(type, body.Syntax, NotFollowed),
        });
        variables = exit.Variables;
        return exit.Result!;
    }

    private Term ReadCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var receiver = call.Instance is null ? null : Read(call.Instance);
        if (call.Arguments.Any(argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out))
            return ReadLookup(call, receiver);

        var arguments = ReadArguments(call.Arguments);
        if (MathCalls.Read(call, arguments) is { } function)
            return function;

        var data = method.MethodKind == MethodKind.LocalFunction
            ? null
            : MemberAsData(call, method, receiver, arguments);
        return ReadMember(call, method, receiver, arguments, data);
    }

    private Term ReadProperty(IPropertyReferenceOperation reference)
    {
        var receiver = reference.Instance is null ? null : Read(reference.Instance);
        if (receiver?.Op == Op.Table && reference.Property.Name == nameof(Array.Length))
            return Term.Of(NumberType.Int, receiver.Operands.Length);

        var arguments = ReadArguments(reference.Arguments);
        var data = MemberAsData(reference, reference.Property, receiver, arguments);
        return reference.Property.GetMethod is { } getter
            ? ReadMember(reference, getter, receiver, arguments, data)
            : Opaque(reference);
    }

    /// <summary>Prefers a constant, then a call that generated code can make, and otherwise looks inside.</summary>
    private Term ReadMember(IOperation use, IMethodSymbol method, Term? receiver, Term[] arguments, Term? data)
    {
        if (data is null)
            return Inline(use, method, receiver, arguments);
        if (data.Type == NumberType.Other || (receiver ?? modelInstance) != modelInstance
            || arguments.Any(a => a.Op != Op.Constant))
            return data;

        var before = obstacle;
        var inlined = Inline(use, method, receiver, arguments);
        var isConstant = inlined.Op == Op.Constant && obstacle == before;
        obstacle = before;
        return isConstant ? inlined : data;
    }

    private Term Inline(IOperation use, IMethodSymbol method, Term? receiver, Term[] arguments)
    {
        var isLocal = method.MethodKind == MethodKind.LocalFunction;
        var isFollowed = callDepth < MaxCallDepth && !method.IsAsync && !SourceBodies.MayBeOverridden(method)
            && SymbolEqualityComparer.Default.Equals(method, method.OriginalDefinition);
        if ((isFollowed ? bodies.Of(method) : null) is not { } body)
        {
            // Unseen code may assign what it captures, or the items of a table that it is handed.
            var unseen = Opaque(use, callDepth == MaxCallDepth ? Recurses : "runs code that the prover cannot see");
            if (isLocal || receiver?.Op == Op.Table || arguments.Any(argument => argument.Op == Op.Table))
                obstacle ??= unseen;
            return unseen;
        }

        var (outer, outerInstance) = (variables, instance);
        foreach (var parameter in (method.PartialImplementationPart ?? method).Parameters)
            Bind(parameter, arguments[parameter.Ordinal]);

        (instance, callDepth) = (isLocal ? instance : receiver, callDepth + 1);
        var result = Run(body, NumberTypes.Of(method.ReturnType));
        (instance, callDepth) = (outerInstance, callDepth - 1);

        // A local function may have assigned the variables that it captures.
        variables = isLocal
            ? outer.SetItems(variables.Where(variable => outer.ContainsKey(variable.Key)
                && !SymbolEqualityComparer.Default.Equals(variable.Key.ContainingSymbol, method)))
            : outer;
        return result;
    }

    /// <summary>Reads arguments in the order written, and lists them in the order of the parameters.</summary>
    private Term[] ReadArguments(ImmutableArray<IArgumentOperation> arguments)
    {
        var values = new Term[arguments.Length];
        foreach (var argument in arguments)
            values[argument.Parameter?.Ordinal ?? arguments.IndexOf(argument)] = Read(argument.Value);
        return values;
    }
}
