using MConvex.Analyzers.Convexity;
using Microsoft.CodeAnalysis;

namespace MConvex.Analyzers.Declarations;

/// <summary>One <c>[Cost]</c> attribute with a known target, on a method whose last parameter is the amount.</summary>
internal sealed record CostDeclaration(Tag Tag, TargetDeclaration Target, AmountRange Range)
{
    public IMethodSymbol Method => (IMethodSymbol)Tag.Member;

    public IParameterSymbol Amount => Method.Parameters[Method.Parameters.Length - 1];

    /// <summary>Whether the user vouches for the method.</summary>
    public bool AssumeConvex => Tag.Argument("AssumeConvex") is true;
}
