using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>A point of a lexicographic front: every solution with lexicographically lower counts costs more.</summary>
public readonly struct LexicographicPoint<TCost, TSolution>
    where TCost : struct, INumber<TCost>
{
    private readonly TCost price;
    private readonly Func<Allocation, TSolution> toSolution;

    internal LexicographicPoint(TCost cost, TCost price, Allocation amounts, Func<Allocation, TSolution> toSolution)
    {
        Cost = cost;
        this.price = price;
        Amounts = amounts;
        this.toSolution = toSolution;
    }

    /// <summary>The cost of the solution.</summary>
    public TCost Cost { get; }

    /// <summary>The sum of the amounts of each rank that occurs, lowest rank first.</summary>
    public IReadOnlyList<long> Counts => Amounts.Source?.CountsAt(Amounts.Stamp) ?? [];

    /// <summary>A solution with this cost and these counts.</summary>
    public TSolution Solution => toSolution(Amounts);

    /// <summary>The solution as a plain list of amounts.</summary>
    public Allocation Amounts { get; }

    /// <summary>What changed from the point before.</summary>
    public Change<TCost> Change => new(Amounts, price);

    /// <inheritdoc/>
    public override string ToString() =>
        $"Cost {Text.Number(Cost)}, counts {Text.Counts(Counts)}: {Amounts}";
}
