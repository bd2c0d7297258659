using MConvex.Analysis.Convexity.Reading;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Generator.Planning;

/// <summary>
/// Finds arithmetic in <c>float</c> or <c>Half</c> that may depend on the amount, in a cost or in its helpers.
/// Such a cost is far noisier than its <c>double</c> result suggests. Rounding that is the same for every amount only
/// changes the data.
/// </summary>
internal sealed class FloatScan(ModelDeclaration model, CancellationToken cancellationToken)
{
    private readonly SourceBodies bodies = SourceBodies.For(model.Compilation);

    // Parameters and locals that may depend on the amount. A method stands for its own 'this'.
    private readonly HashSet<ISymbol> varying = new(SymbolEqualityComparer.Default);
    private readonly Queue<IMethodSymbol> pending = [];

    public static bool RoundsToFloat(CostDeclaration cost, ModelDeclaration model, CancellationToken cancellationToken)
    {
        var scan = new FloatScan(model, cancellationToken);
        scan.Enter(cost.Method, [cost.Amount.Ordinal], receiverVaries: false);
        return scan.Run();
    }

    private bool Run()
    {
        while (pending.Count > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var method = pending.Dequeue();
            var operations = bodies.Of(method).DescendantsAndSelf().ToList();
            MarkLocals(operations, method);
            if (operations.Any(operation => Rounds(operation) && Varies(operation, method)))
                return true;
            foreach (var operation in operations)
                FollowCall(operation, method);
        }

        return false;
    }

    /// <summary>Queues a method, unless it was already read with these inputs varying.</summary>
    private void Enter(IMethodSymbol called, IEnumerable<int> varyingParameters, bool receiverVaries)
    {
        var method = called.OriginalDefinition.PartialImplementationPart ?? called.OriginalDefinition;
        var known = varying.Count;
        varying.UnionWith(varyingParameters.Select(ordinal => method.Parameters[ordinal]));
        if (receiverVaries)
            varying.Add(method);
        if (varying.Count > known)
            pending.Enqueue(method);
    }

    private void MarkLocals(List<IOperation> operations, IMethodSymbol method)
    {
        // What is written after its declaration may vary through a loop or a branch alone.
        varying.UnionWith(operations.SelectMany(Written).SelectMany(Variables));

        // A declaration comes before its uses, so one pass is enough.
        foreach (var operation in operations)
        {
            varying.UnionWith(operation switch
            {
                IVariableDeclaratorOperation local when IsBuffer(local.Symbol.Type) || Varies(local, method) =>
                    [local.Symbol],
                IForEachLoopOperation loop when Varies(loop.Collection, method) => loop.Locals,
                IDeclarationPatternOperation { DeclaredSymbol: { } declared } => [declared],
                IAnonymousFunctionOperation lambda => lambda.Symbol.Parameters,
                ILocalFunctionOperation function => function.Symbol.Parameters,
                _ => Enumerable.Empty<ISymbol>(),
            });
        }
    }

    private void FollowCall(IOperation operation, IMethodSymbol caller)
    {
        if (Callee(operation) is not { } callee)
            return;

        var receiver = (operation as IInvocationOperation)?.Instance
            ?? (operation as IMemberReferenceOperation)?.Instance;
        var ordinals = operation switch
        {
            // A method that is handed on as a delegate may be given anything.
            IMethodReferenceOperation => callee.Parameters.Select(parameter => parameter.Ordinal),
            IBinaryOperation or IUnaryOperation or IConversionOperation =>
                callee.Parameters.Where(_ => Varies(operation, caller)).Select(parameter => parameter.Ordinal),
            _ => operation.ChildOperations.OfType<IArgumentOperation>()
                .Where(argument => argument.Parameter is not null && Varies(argument, caller))
                .Select(argument => argument.Parameter!.Ordinal),
        };
        var inputs = ordinals.ToList();
        foreach (var method in AndOverrides(callee))
            Enter(method, inputs, receiver is not null && Varies(receiver, caller));
    }

    private IEnumerable<IMethodSymbol> AndOverrides(IMethodSymbol method) => model.Type.AndBaseTypes()
        .SelectMany(type => type.GetMembers(method.Name))
        .OfType<IMethodSymbol>()
        .Where(other => Overrides(other, method))
        .Prepend(method);

    private static bool Overrides(IMethodSymbol method, IMethodSymbol other) =>
        method.OverriddenMethod is { } overridden && (overridden.Is(other) || Overrides(overridden, other));

    private bool Rounds(IOperation operation) => IsNarrow(operation.Type) && operation switch
    {
        IBinaryOperation or ICompoundAssignmentOperation or IIncrementOrDecrementOperation => true,
        IConversionOperation conversion => !IsNarrow(conversion.Operand.Type),

        // A helper in source is read for itself, unless it is generic and so hides that it computes in float.
        IInvocationOperation { TargetMethod: var callee } =>
            bodies.Of(callee) is null || !IsNarrow(callee.OriginalDefinition.ReturnType),
        _ => false,
    };

    private bool Varies(IOperation operation, IMethodSymbol method) => operation.DescendantsAndSelf().Any(part =>
        part switch
        {
            IInstanceReferenceOperation => varying.Contains(method),
            IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction } => true,
            _ => Variable(part) is { } variable && varying.Contains(variable),
        });

    private static IMethodSymbol? Callee(IOperation operation) => operation switch
    {
        IInvocationOperation call => call.TargetMethod,
        IObjectCreationOperation creation => creation.Constructor,
        IPropertyReferenceOperation read => read.Property.GetMethod,
        IMethodReferenceOperation reference => reference.Method,
        IBinaryOperation binary => binary.OperatorMethod,
        IUnaryOperation unary => unary.OperatorMethod,
        IConversionOperation conversion => conversion.OperatorMethod,
        _ => null,
    };

    private static IEnumerable<IOperation> Written(IOperation operation) => operation switch
    {
        IAssignmentOperation assignment => [assignment.Target],
        IIncrementOrDecrementOperation step => [step.Target],
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => [argument.Value],
        _ => [],
    };

    private static IEnumerable<ISymbol> Variables(IOperation operation) =>
        operation.DescendantsAndSelf().Select(Variable).OfType<ISymbol>();

    private static ISymbol? Variable(IOperation operation) => operation switch
    {
        ILocalReferenceOperation reference => reference.Local,
        IParameterReferenceOperation reference => reference.Parameter,
        _ => null,
    };

    // A call may fill an array, a span or a list from the amount.
    private static bool IsBuffer(ITypeSymbol type) =>
        type.IsRefLikeType || CollectionType.Of(type)?.Shape is CollectionShape.List or CollectionShape.Grid;

    private static bool IsNarrow(ITypeSymbol? type) => type?.WithoutNull()
        is { SpecialType: SpecialType.System_Single } or { Name: "Half", ContainingNamespace.Name: nameof(System) };
}
