using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>A point of a Pareto front: no solution is as cheap with a lower count, or cheaper with the same.</summary>
public readonly struct ParetoPoint<TCost, TSolution>
    where TCost : struct, INumber<TCost>
{
    private readonly TCost price;
    private readonly Func<Allocation, TSolution> toSolution;

    internal ParetoPoint(
        TCost cost, long count, TCost price, Allocation amounts, Func<Allocation, TSolution> toSolution)
    {
        Cost = cost;
        Count = count;
        this.price = price;
        Amounts = amounts;
        this.toSolution = toSolution;
    }

    /// <summary>The cost of the solution.</summary>
    public TCost Cost { get; init; }

    /// <summary>The sum of the counted amounts, or the moves from the baseline.</summary>
    public long Count { get; init; }

    /// <summary>A solution with this cost and count.</summary>
    public TSolution Solution => toSolution(Amounts);

    /// <summary>The solution as a plain list of amounts.</summary>
    public Allocation Amounts { get; }

    /// <summary>What changed from the point before.</summary>
    public Change<TCost> Change => new(Amounts, price);

    /// <inheritdoc/>
    public override string ToString() => $"Cost {Text.Number(Cost)}, count {Text.Number(Count)}: {Amounts}";
}
