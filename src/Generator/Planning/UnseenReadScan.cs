using MConvex.Analysis;
using MConvex.Analysis.Convexity.Reading;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Generator.Planning;

/// <summary>
/// Finds costs that read what another generator writes, and so get no guard against overflow. It stands in for the
/// analyzer's warning in a build that has no analyzers.
/// </summary>
internal static class UnseenReadScan
{
    public static IEnumerable<Diagnostic> Warnings(ModelDeclaration model) =>
        from cost in model.Costs
        where IsUnbound(cost.Method, SourceBodies.For(model.Compilation), new(SymbolEqualityComparer.Default))
        select Diagnostic.Create(
            Diagnostics.ConvexityUnknown, cost.Tag.Location(), cost.Method.Name, Diagnostics.ReadsUnseenMember);

    // A property is not followed: a guard reads it as data, whatever its getter does.
    private static bool IsUnbound(IMethodSymbol method, SourceBodies bodies, HashSet<ISymbol> visited) =>
        visited.Add(method.OriginalDefinition) && bodies.Of(method).DescendantsAndSelf().Any(operation =>
            operation is IInvalidOperation
            || (operation is IInvocationOperation call && IsUnbound(call.TargetMethod, bodies, visited)));
}
