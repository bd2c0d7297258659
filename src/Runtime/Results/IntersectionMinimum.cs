using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>The cheapest solution of the sum of two functions, with the proof that it is.</summary>
public sealed class IntersectionMinimum<TCost> : Answer<TCost, Allocation>
    where TCost : struct, INumber<TCost>
{
    internal IntersectionMinimum(TCost cost, Allocation amounts, SolveInfo info, TCost[] potential)
        : base([cost], amounts, amounts, info) => Potential = potential.AsReadOnly();

    /// <summary>
    /// A price for each element. The solution minimises the first function less the prices of the chosen elements, and
    /// also the second function plus them. The prices cancel in the sum, so no solution has a lower one.
    /// </summary>
    public IReadOnlyList<TCost> Potential { get; }

    /// <inheritdoc/>
    public override string ToString() => $"Cost {Text.Number(Cost)}: {Amounts}";
}
