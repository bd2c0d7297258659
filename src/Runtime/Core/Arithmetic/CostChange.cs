using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>
/// A change in cost, with the size of the terms that it came from. The size tells a real change from rounding noise.
/// </summary>
public readonly record struct CostChange<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <summary>The change of one term from <paramref name="before"/> to <paramref name="after"/>.</summary>
    public CostChange(TCost before, TCost after)
    {
        Amount = checked(after - before);
        Scale = Costs<TCost>.ScaleOf(before, after);
    }

    /// <summary>By how much the cost rises.</summary>
    public TCost Amount { get; internal init; }

    /// <summary>The magnitude of the largest term that changed; 0 for <see cref="long"/>, which is exact.</summary>
    public double Scale { get; internal init; }

    /// <summary>Both changes together.</summary>
    public static CostChange<TCost> operator +(CostChange<TCost> left, CostChange<TCost> right) =>
        new() { Amount = checked(left.Amount + right.Amount), Scale = Costs<TCost>.Larger(left.Scale, right.Scale) };

    /// <summary>The first change with the second undone.</summary>
    public static CostChange<TCost> operator -(CostChange<TCost> left, CostChange<TCost> right) =>
        new() { Amount = checked(left.Amount - right.Amount), Scale = Costs<TCost>.Larger(left.Scale, right.Scale) };
}
