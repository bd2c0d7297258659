using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

/// <summary>Shows that a method changes only its own variables, by listing what it and its helpers may do.</summary>
internal sealed class Purity(SourceBodies bodies, Budget budget)
{
    private readonly HashSet<ISymbol> seen = new(SymbolEqualityComparer.Default);
    private readonly Stack<IMethodSymbol> pending = [];

    public bool OnlyReads(IMethodSymbol method, IEnumerable<IArgumentOperation> arguments)
    {
        // A lambda among the arguments is handed the items of the others.
        var lambdas = arguments.SelectMany(argument => argument.Descendants()).OfType<IAnonymousFunctionOperation>();
        if (!lambdas.SelectMany(lambda => lambda.Descendants()).All(IsHarmless))
            return false;

        Follow(method);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (SourceBodies.MayBeOverridden(next) || bodies.Of(next)?.Descendants().All(IsHarmless) != true)
                return false;
        }

        return true;
    }

    private static bool IsOwnVariable(IOperation target) => target
        is ILocalReferenceOperation { Local.IsRef: false }
        or IParameterReferenceOperation
        {
            Parameter: { RefKind: RefKind.None, ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Ordinary } },
        };

    /// <summary>Queues a helper, which is harmless until its own body shows otherwise.</summary>
    private bool Follow(IMethodSymbol? helper)
    {
        if (helper is not null && !LibraryCalls.OnlyReads(helper) && seen.Add(helper.OriginalDefinition))
            pending.Push(helper);
        return true;
    }

    private bool IsHarmless(IOperation operation)
    {
        budget.Spend();
        return Assignments.Targets(operation).All(IsOwnVariable) && operation switch
        {
            IInvocationOperation call => Follow(call.TargetMethod),
            IPropertyReferenceOperation { Property.GetMethod: { } getter } =>
                bodies.Of(getter) is null || Follow(getter),
            IConversionOperation conversion => Follow(conversion.OperatorMethod),
            IUnaryOperation unary => Follow(unary.OperatorMethod),
            IBinaryOperation binary => Follow(binary.OperatorMethod),
            ICompoundAssignmentOperation compound => Follow(compound.OperatorMethod),
            IIncrementOrDecrementOperation step => Follow(step.OperatorMethod),
            IBlockOperation or IReturnOperation or IExpressionStatementOperation or IConditionalOperation
                or ILoopOperation or IBranchOperation or IVariableDeclarationGroupOperation
                or IVariableDeclarationOperation or IVariableDeclaratorOperation or IVariableInitializerOperation
                or ISimpleAssignmentOperation or ILiteralOperation or ILocalReferenceOperation
                or IParameterReferenceOperation or IInstanceReferenceOperation or IFieldReferenceOperation
                or IArrayElementReferenceOperation or IArgumentOperation or ICoalesceOperation
                or IConditionalAccessOperation or IConditionalAccessInstanceOperation or IIsPatternOperation
                or ISwitchExpressionOperation or ISwitchExpressionArmOperation or IPatternOperation
                or IDelegateCreationOperation or IAnonymousFunctionOperation or ITupleOperation => true,
            _ => false,
        };
    }
}
