using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Declarations;

/// <summary>One <c>[Cost]</c> attribute with a known target, on a method whose last parameter is the amount.</summary>
internal sealed record CostDeclaration(Tag Tag, TargetDeclaration Target, AmountRange Range)
{
    public IMethodSymbol Method => (IMethodSymbol)Tag.Member;

    public IParameterSymbol Amount => Method.Parameters[Method.Parameters.Length - 1];

    public int Priority => Tag.Argument("Priority") as int? ?? 0;

    /// <summary>Whether the user vouches for the method.</summary>
    public bool AssumeConvex => Tag.Argument("AssumeConvex") is true;

    /// <summary>Whether the user asks for a check at every amount. This wins over <see cref="AssumeConvex"/>.</summary>
    public bool CheckByValue => Tag.Argument("CheckByValue") is true;
}
