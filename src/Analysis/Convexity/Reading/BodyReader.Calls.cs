using System.Collections.Immutable;
using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

// A call is a known function, or data, or is read in place. Any other is opaque.
internal sealed partial class BodyReader
{
    // Objects that code has returned. They may be copies, which the cost is free to change.
    private readonly HashSet<Term> computed = [];

    private Term ReadCall(IInvocationOperation call, bool isDropped = false)
    {
        if (ReadQuery(call) is { } query)
            return query;

        var method = call.TargetMethod;
        var receiver = call.Instance is null ? null : Read(call.Instance);
        if (call.Arguments.Any(argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out))
            return MayChangeScratch(method, call.Instance, call.Arguments) ? GiveUp(call) : ReadLookup(call, receiver);

        var arguments = ReadArguments(call.Arguments);
        if (MathCalls.Read(call, arguments) is { } function)
            return function;

        // A call whose result is dropped is there for its effect, so it is never data.
        var isData = !isDropped && method.MethodKind != MethodKind.LocalFunction
            && !MayChangeScratch(method, call.Instance, call.Arguments);
        var data = isData ? MemberAsData(call, method, receiver, arguments) : null;
        return ReadMember(call, method, receiver, arguments, data);
    }

    private Term ReadProperty(IPropertyReferenceOperation reference)
    {
        var receiver = reference.Instance is null ? null : Read(reference.Instance);
        if (receiver?.Op == Op.Table && reference.Property.Name == nameof(Array.Length))
            return Term.Of(NumberType.Int, receiver.Operands.Length);
        if (reference.Property.GetMethod is not { } getter)
            return Opaque(reference);

        var arguments = ReadArguments(reference.Arguments);
        var isData = bodies.Of(getter) is null || !MayChangeScratch(getter, reference.Instance, reference.Arguments);
        var data = isData ? MemberAsData(reference, reference.Property, receiver, arguments) : null;
        return ReadMember(reference, getter, receiver, arguments, data);
    }

    /// <summary>Prefers a constant, then a call that generated code can make, and otherwise looks inside.</summary>
    private Term ReadMember(IOperation use, IMethodSymbol method, Term? receiver, Term[] arguments, Term? data)
    {
        if (data is null)
            return Inline(use, method, receiver, arguments);
        if (!bodies.OnlyReturnsField(method))
            Computed(data);
        if (data.Type == NumberType.Other || (receiver ?? modelInstance) != modelInstance
            || arguments.Any(a => a.Op != Op.Constant))
            return data;

        var inlined = Attempt(() => Inline(use, method, receiver, arguments));
        return inlined?.Op == Op.Constant ? inlined : data;
    }

    /// <summary>An item of a copy may be a copy itself.</summary>
    private Term ItemOf(Term list, Term item) => list.Find(computed.Contains) is null ? item : Computed(item);

    private Term Computed(Term value)
    {
        if (value.Type == NumberType.Other)
            computed.Add(value);
        return value;
    }

    /// <summary>
    /// Whether a call is handed a copy that a variable keeps, and is not known to leave it alone. Generated code would
    /// make the copy afresh, and miss the change.
    /// </summary>
    private bool MayChangeScratch(
        IMethodSymbol method, IOperation? receiver, ImmutableArray<IArgumentOperation> arguments)
    {
        var isOnStruct = receiver is { Type: { IsReferenceType: false, IsReadOnly: false } }
            && !method.IsReadOnly && IsHeld(receiver);
        return (isOnStruct || HoldsCopy(receiver) || arguments.Any(HoldsCopy))
            && !new Purity(bodies, budget).OnlyReads(method, arguments);
    }

    private bool IsHeld(IOperation? value) => value is IFieldReferenceOperation field
        ? field.Instance is { Type.IsValueType: true } && IsHeld(field.Instance)
        : value is not null && Held(value) is { } held && held != modelInstance;

    private bool HoldsCopy(IOperation? value) => value.DescendantsAndSelf().Any(part =>
        Held(part) is { Type: NumberType.Other } held && held.Find(computed.Contains) is not null);

    private Term? Held(IOperation value) => value is IInstanceReferenceOperation ? instance
        : value is IConditionalAccessInstanceOperation ? accessed
        : Variable(value) is { } variable && variables.TryGetValue(variable, out var held) ? held
        : null;

    private Term Inline(IOperation use, IMethodSymbol method, Term? receiver, Term[] arguments)
    {
        var isLocal = method.MethodKind == MethodKind.LocalFunction;
        var isFollowed = callDepth < MaxCallDepth && !method.IsAsync && !SourceBodies.MayBeOverridden(method)
            && SymbolEqualityComparer.Default.Equals(method, method.OriginalDefinition)
            && !(isLocal && method.Parameters.Any(parameter => parameter.RefKind != RefKind.None));
        if ((isFollowed ? bodies.Of(method) : null) is not { } body)
        {
            // Unseen code may assign what it captures, or the items of a table that it is handed.
            var unseen = Opaque(use, callDepth == MaxCallDepth ? Recurses : "runs code that the prover cannot see");
            if (isLocal || receiver?.Op == Op.Table || arguments.Any(argument => argument.Op == Op.Table))
                obstacle ??= unseen;
            return unseen;
        }

        var outer = variables;
        var outerInstance = (instance, instanceType);
        foreach (var parameter in (method.PartialImplementationPart ?? method).Parameters)
            Bind(parameter, arguments[parameter.Ordinal]);
        if (!isLocal)
        {
            instance = receiver;
            instanceType = receiver == modelInstance ? model : Receiver(use)?.Type;
        }

        callDepth++;
        var result = Run(body);
        callDepth--;
        (instance, instanceType) = outerInstance;

        // A local function may have assigned the variables that it captures.
        variables = isLocal
            ? outer.SetItems(variables.Where(variable => outer.ContainsKey(variable.Key)
                && !SymbolEqualityComparer.Default.Equals(variable.Key.ContainingSymbol, method)))
            : outer;
        return result;
    }

    private static IOperation? Receiver(IOperation? use) =>
        (use as IInvocationOperation)?.Instance ?? (use as IMemberReferenceOperation)?.Instance;

    /// <summary>Reads arguments in the order written, and lists them in the order of the parameters.</summary>
    private Term[] ReadArguments(ImmutableArray<IArgumentOperation> arguments)
    {
        var values = new Term[arguments.Length];
        foreach (var argument in arguments)
            values[argument.Parameter?.Ordinal ?? arguments.IndexOf(argument)] = Read(argument.Value);
        return values;
    }
}
