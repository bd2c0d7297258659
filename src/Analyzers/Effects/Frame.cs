using MConvex.Analysis.Convexity.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analyzers.Effects;

/// <summary>What a method was handed that outlives the call of the cost. Scratch objects may change freely.</summary>
/// <param name="IsOnModel">Whether <c>this</c> is the model.</param>
/// <param name="SharesInstance">Whether <c>this</c> outlives the call.</param>
/// <param name="SharesArgument">The same for each parameter.</param>
internal sealed record Frame(bool IsOnModel, bool SharesInstance, bool[] SharesArgument)
{
    private const int MaxSteps = 32;

    private static readonly HashSet<string> Mutators =
    [
        "Add", "AddRange", "AddOrUpdate", "Append", "AppendLine", "Clear", "Dequeue", "Enqueue", "Insert", "Pop",
        "Push", "Remove", "RemoveAll", "RemoveAt", "Reverse", "Sort", "TryAdd", "TryDequeue", "TryPop", "TryRemove",
    ];

    public Frame Enter(IMethodSymbol callee, IOperation? instance, IEnumerable<IArgumentOperation> arguments)
    {
        var shares = new bool[callee.Parameters.Length];
        foreach (var argument in arguments)
        {
            if (argument.Parameter is { } parameter && parameter.Ordinal < shares.Length)
                shares[parameter.Ordinal] = IsShared(argument.Value);
        }

        return new(instance is not null && IsModel(instance), instance is not null && IsShared(instance), shares);
    }

    public bool IsModel(IOperation instance) =>
        IsOnModel
            && instance is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    /// <summary>
    /// The lasting state that an operation changes, if any. Filling a field once, with ??=, is no change.
    /// </summary>
    public IOperation? Changed(IOperation operation) => operation switch
    {
        ICoalesceAssignmentOperation => null,
        IAssignmentOperation { Target: ITupleOperation tuple } => tuple.Elements.FirstOrDefault(IsLasting),
        IAssignmentOperation { Target: var target } when IsLasting(target) => target,
        IIncrementOrDecrementOperation { Target: var target } when IsLasting(target) => target,
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out, Value: var target }
            when IsLasting(target) => target,
        IInvocationOperation { Instance: { } target } call when IsMutator(call.TargetMethod) && IsShared(target) =>
            target,
        _ => null,
    };

    private static bool IsMutator(IMethodSymbol method) => method.ContainingNamespace?.ToDisplayString() switch
    {
        "System" =>
            method.ContainingType.Name == nameof(Random) && method.Name.StartsWith("Next", StringComparison.Ordinal),
        "System.Collections.Generic" or "System.Collections.Concurrent" or "System.Text" =>
            Mutators.Contains(method.Name),
        _ => false,
    };

    private static bool IsCaptured(IParameterSymbol parameter) =>
        parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor };

    /// <summary>Whether a variable outlives the call. A field of a struct lives as long as the struct.</summary>
    private bool IsLasting(IOperation variable) => variable switch
    {
        IParameterReferenceOperation { Parameter: var parameter } => IsCaptured(parameter) && SharesInstance,
        IInstanceReferenceOperation => IsShared(variable),
        IMemberReferenceOperation { Instance: { Type.IsValueType: true } owner } => IsLasting(owner),
        IMemberReferenceOperation { Instance: var owner } => owner is null || IsShared(owner),
        IArrayElementReferenceOperation => IsShared(variable),
        _ => false,
    };

    /// <summary>Whether a value is reached from the model, the item or a static member.</summary>
    private bool IsShared(IOperation? value)
    {
        for (var step = 0; step < MaxSteps && value is not null; step++)
        {
            switch (value)
            {
                case ILocalReferenceOperation or IParameterReferenceOperation when IsReassigned(value):
                case IPropertyReferenceOperation { Property: var property } when MayReturnCopy(property):
                    return false;
                case IInstanceReferenceOperation instance:
                    return SharesInstance && instance.ReferenceKind == InstanceReferenceKind.ContainingTypeInstance;
                case IMemberReferenceOperation { Instance: null }:
                    return true;
                case IParameterReferenceOperation { Parameter: var parameter }:
                    return IsCaptured(parameter)
                        ? SharesInstance
                        : parameter.ContainingSymbol is IMethodSymbol
                        {
                            MethodKind: MethodKind.Ordinary or MethodKind.PropertyGet,
                        } && SharesArgument.ElementAtOrDefault(parameter.Ordinal);
            }

            value = value switch
            {
                IMemberReferenceOperation member => member.Instance,
                IArrayElementReferenceOperation element => element.ArrayReference,
                IConversionOperation conversion => conversion.Operand,
                ILocalReferenceOperation local => Initializer(local),
                _ => null,
            };
        }

        return false;
    }

    /// <summary>Whether a variable may no longer hold what it started with.</summary>
    private static bool IsReassigned(IOperation reference)
    {
        var method = reference;
        while (method.Parent is { } parent)
            method = parent;

        return method.Descendants().SelectMany(Assignments.Targets)
            .Any(target => SymbolEqualityComparer.Default.Equals(Variable(target), Variable(reference)));

        static ISymbol? Variable(IOperation use) =>
            (use as ILocalReferenceOperation)?.Local ?? (ISymbol?)(use as IParameterReferenceOperation)?.Parameter;
    }

    private static bool MayReturnCopy(IPropertySymbol property) =>
        property.GetMethod?.DeclaringSyntaxReferences is [var getter]
        && getter.GetSyntax().DescendantNodes().Any(node =>
            node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax or ArrayCreationExpressionSyntax
                or ImplicitArrayCreationExpressionSyntax or CollectionExpressionSyntax or WithExpressionSyntax
                or RangeExpressionSyntax);

    private static IOperation? Initializer(ILocalReferenceOperation local) =>
        local.Local.DeclaringSyntaxReferences is [var source]
        && local.SemanticModel?.GetOperation(source.GetSyntax()) is IVariableDeclaratorOperation declarator
            ? declarator.GetVariableInitializer()?.Value
            : null;
}
