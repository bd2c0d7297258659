using System.Collections.Immutable;
using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

// Statements other than loops.
internal sealed partial class BodyReader
{
    private Exit Leaving(Flow flow = Flow.Next) => new(flow, variables);

    private Exit Returning(Term result) => new(Flow.Return, variables, result);

    private Outcome Execute(IOperation? statement)
    {
        Step();
        switch (statement)
        {
            case null or IEmptyOperation or ILocalFunctionOperation:
                return Leaving();
            case IBlockOperation block:
                return Execute(block.Operations);
            case IReturnOperation { Kind: OperationKind.Return } exit:
                return Returning(exit.ReturnedValue is null ? NoValue : Read(exit.ReturnedValue));
            case IThrowOperation:
                return Returning(Read(statement));
            case IBranchOperation { BranchKind: BranchKind.Break or BranchKind.Continue } jump:
                return Leaving(jump.BranchKind == BranchKind.Break ? Flow.Break : Flow.Continue);
            case IConditionalOperation choice:
                return Branch(
                    Read(choice.Condition),
                    () => Execute(choice.WhenTrue),
                    () => Execute(choice.WhenFalse),
                    choice.Syntax);
            case ISwitchOperation choice:
                return ExecuteCases(choice, Read(choice.Value), 0).Then(EndBreak);
            case ILoopOperation loop:
                return ExecuteLoop(loop);
            case IVariableDeclarationGroupOperation group:
                foreach (var declarator in group.Declarations.SelectMany(declaration => declaration.Declarators))
                    Declare(declarator);
                return Leaving();
            case IExpressionStatementOperation { Operation: IInvocationOperation call }:
                ExecuteCall(call);
                return Leaving();
            case IExpressionStatementOperation { Operation: IDeconstructionAssignmentOperation assignment }:
                Deconstruct(assignment);
                return Leaving();
            case IExpressionStatementOperation { Operation: IAssignmentOperation or IIncrementOrDecrementOperation } it:
                Read(it.Operation);
                return Leaving();
            default:
                return Returning(GiveUp(statement));
        }
    }

    private Outcome Execute(ImmutableArray<IOperation> statements)
    {
        Outcome outcome = Leaving();
        foreach (var statement in statements)
            outcome = Continue(outcome, () => Execute(statement));
        return outcome;
    }

    private Outcome Continue(Outcome outcome, Func<Outcome> next) => outcome.Then(exit =>
    {
        Step();
        variables = exit.Variables;
        return exit.Flow == Flow.Next ? next() : exit;
    });

    private static Outcome EndBreak(Exit exit) => exit.Flow == Flow.Break ? exit with { Flow = Flow.Next } : exit;

    private Outcome Branch(Term condition, Func<Outcome> whenTrue, Func<Outcome> whenFalse, SyntaxNode syntax)
    {
        if (condition.Op == Op.Constant)
            return condition.Constant.IsTrue ? whenTrue() : whenFalse();

        var before = variables;
        var first = whenTrue();
        variables = before;
        return Outcome.Choose(condition, first, whenFalse(), syntax);
    }

    private void ExecuteCall(IInvocationOperation call)
    {
        if (!LibraryCalls.IsGuard(call.TargetMethod))
        {
            RecordIfOpaque(ReadCall(call, isDropped: true));
            return;
        }

        // The compiler may leave a trace out, so its arguments must do nothing.
        if (call.Arguments.Any(HasEffects))
            GiveUp(call);
        foreach (var inner in call.Descendants().OfType<IInvocationOperation>().Where(inner => !inner.IsImplicit))
        {
            if (!LibraryCalls.OnlyReads(inner.TargetMethod))
                Read(inner);
        }
    }

    private void Declare(IVariableDeclaratorOperation declarator)
    {
        var type = NumberTypes.Of(declarator.Symbol.Type);
        Bind(declarator.Symbol, declarator.Symbol.IsRef ? GiveUp(declarator)
            : declarator.GetVariableInitializer() is { } initializer ? Read(initializer.Value)
            : type == NumberType.Other ? NoValue
            : Term.Of(type, 0));
    }
}
