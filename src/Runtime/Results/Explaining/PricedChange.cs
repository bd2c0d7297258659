using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>A change to a solution, with what it would add to the cost.</summary>
public sealed class PricedChange<TCost>
    where TCost : struct, INumber<TCost>
{
    internal PricedChange(MoveList moves, TCost[] costs)
    {
        Moves = moves;
        Costs = costs.AsReadOnly();
    }

    /// <summary>The elements that change.</summary>
    public MoveList Moves { get; }

    /// <summary>
    /// What it adds. With several priorities it is that of the lowest, which may fall as a higher one rises.
    /// </summary>
    public TCost Cost => Costs[^1];

    /// <summary>What it adds at each priority, highest first.</summary>
    public IReadOnlyList<TCost> Costs { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Moves}, for {Text.Numbers(Costs)} more";
}
