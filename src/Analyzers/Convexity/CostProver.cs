using Microsoft.CodeAnalysis;

namespace MConvex.Analyzers.Convexity;

/// <summary>Decides whether a cost method is convex in its amount.</summary>
internal static class CostProver
{
    /// <summary>What generated code must check at run time for <paramref name="method"/> in <paramref name="model"/>.</summary>
    public static ProofObligations Obligations(
        IMethodSymbol method,
        INamedTypeSymbol model,
        AmountRange range,
        ConditionParameters parameters,
        Compilation compilation,
        CancellationToken cancellationToken) => ProofObligations.Unproved;
}
