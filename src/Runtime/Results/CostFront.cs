using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Results;

namespace MConvex;

/// <summary>
/// The corners of the trade-off between the two lowest priorities, least in the lowest first. No solution lies below
/// the lines between them, but points between them may be missing.
/// </summary>
public sealed class CostFront<TCost, TSolution> : Front<CostCorner<TCost, TSolution>>
    where TCost : struct, INumber<TCost>
{
    private readonly FrontStore<TCost> store;
    private readonly TCost[][] costs;
    private readonly Func<Allocation, TSolution> toSolution;

    internal CostFront(
        FrontStore<TCost> store,
        TCost[][] costs,
        string[] names,
        SolveInfo info,
        Func<Allocation, TSolution> toSolution)
        : base(store.Count, info)
    {
        this.store = store;
        this.costs = costs;
        this.toSolution = toSolution;
        CostNames = names.AsReadOnly();
    }

    /// <summary>A heading for each priority, highest first: its method's name if it has only one.</summary>
    public IReadOnlyList<string> CostNames { get; }

    /// <inheritdoc/>
    public override string ToString(int maxRows) => new FrontTable<TCost>(store, costs[0][..^2])
    {
        CostName = CostNames[^1],
        SecondCost = (CostNames[^2], index => costs[index][^2]),
    }.Write(maxRows);

    private protected override CostCorner<TCost, TSolution> PointAt(int index) =>
        new(costs[index], store.PriceAt(index), store.AllocationAt(index), toSolution);
}

/// <summary>A solution that no other beats in one of the two lowest priorities without losing in the other.</summary>
public readonly struct CostCorner<TCost, TSolution>
    where TCost : struct, INumber<TCost>
{
    private readonly TCost price;
    private readonly Func<Allocation, TSolution> toSolution;

    internal CostCorner(TCost[] costs, TCost price, Allocation amounts, Func<Allocation, TSolution> toSolution)
    {
        Costs = costs.AsReadOnly();
        this.price = price;
        Amounts = amounts;
        this.toSolution = toSolution;
    }

    /// <summary>The cost of the lowest priority.</summary>
    public TCost Cost => Costs[^1];

    /// <summary>The cost of each priority, highest first.</summary>
    public IReadOnlyList<TCost> Costs { get; }

    /// <summary>A solution with these costs.</summary>
    public TSolution Solution => toSolution(Amounts);

    /// <summary>The solution as a plain list of amounts.</summary>
    public Allocation Amounts { get; }

    /// <summary>What changed from the corner before, and by how much <see cref="Cost"/> rose.</summary>
    public Change<TCost> Change => new(Amounts, price);

    /// <inheritdoc/>
    public override string ToString() => $"{Text.Costs(Costs)}: {Amounts}";
}
