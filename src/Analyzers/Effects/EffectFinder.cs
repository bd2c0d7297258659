using MConvex.Analysis;
using MConvex.Analysis.Convexity.Reading;
using MConvex.Analysis.Convexity.Terms;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analyzers.Effects;

/// <summary>A read of an element or a write to state, where it stands in the cost method.</summary>
/// <param name="Rule">The diagnostic.</param>
/// <param name="Site">The expression itself, or the call that leads to it.</param>
/// <param name="Subject">What is read or changed, quoted, with the helper that does it.</param>
internal sealed record Effect(DiagnosticDescriptor Rule, SyntaxNode Site, string Subject);

/// <summary>Finds what makes a cost method more than a function of its amount and data, in helpers too.</summary>
internal sealed class EffectFinder(ModelDeclaration model, SourceBodies bodies, CancellationToken cancellationToken)
{
    private const int MaxHelpers = 64;

    private readonly HashSet<ISymbol> visited = new(SymbolEqualityComparer.Default);
    private readonly List<Effect> effects = [];
    private bool mayCache;

    public List<Effect> Find(CostDeclaration declaration)
    {
        // A cache cannot be told from any other state, so it is allowed where the cost does not rest on a proof.
        mayCache = declaration.AssumeConvex || declaration.CheckByValue;
        var cost = declaration.Method;
        var frame = new Frame(IsOnModel: true, SharesInstance: true, [.. cost.Parameters.Select(_ => true)]);
        Visit(cost, frame, call: null);
        return effects;
    }

    private void Visit(IMethodSymbol method, Frame frame, SyntaxNode? call)
    {
        if (visited.Count == MaxHelpers || !visited.Add(method.OriginalDefinition) || bodies.Of(method) is not { } body)
            return;

        var pending = new Stack<IOperation>([body]);
        while (pending.Count > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var operation = pending.Pop();
            if (operation is INameOfOperation)
                continue;

            if (frame.Changed(operation) is { } target && (!mayCache || target.Type?.Name == nameof(Random)))
                Add(Diagnostics.CostChangesState, operation, target);
            if (operation is IMemberReferenceOperation reference && IsElement(reference, frame))
            {
                if (operation.Parent is not ISimpleAssignmentOperation write || write.Target != operation)
                    Add(Diagnostics.CostReadsElement, operation, operation);
            }
            else if (Callee(operation) is var (callee, instance, arguments))
            {
                Visit(callee, frame.Enter(callee, instance, arguments), call ?? operation.Syntax);
            }

            foreach (var child in operation.ChildOperations.Reverse())
                pending.Push(child);
        }

        void Add(DiagnosticDescriptor rule, IOperation site, IOperation subject) => effects.Add(new(
            rule,
            call ?? site.Syntax,
            $"'{Term.Quote(subject.Syntax)}'"
                + (call is null ? "" : $" in '{(method.AssociatedSymbol ?? method).Name}'")));
    }

    private static (IMethodSymbol, IOperation?, IEnumerable<IArgumentOperation>)? Callee(IOperation use) => use switch
    {
        IInvocationOperation { TargetMethod.MethodKind: not MethodKind.LocalFunction } call =>
            (call.TargetMethod, call.Instance, call.Arguments),
        IPropertyReferenceOperation { Property.GetMethod: { } getter } read => (getter, read.Instance, read.Arguments),
        IMethodReferenceOperation { Method.MethodKind: not MethodKind.LocalFunction } group =>
            (group.Method, group.Instance, []),
        _ => null,
    };

    private bool IsElement(IMemberReferenceOperation reference, Frame frame) =>
        model.Find(reference.Member.Name) is { Kind: Role.Element or Role.Group } target
        && (reference.Instance is null
            ? reference.Member.OriginalDefinition.Is(target.Member.OriginalDefinition)
            : frame.IsModel(reference.Instance));
}
