using System.Numerics;
using MConvex.Runtime.Results;

namespace MConvex;

/// <summary>
/// The whole trade-off between cost and ranked counts. Each point is dearer and lexicographically lower.
/// </summary>
public sealed class LexicographicFront<TCost, TSolution> : Front<LexicographicPoint<TCost, TSolution>>
    where TCost : struct, INumber<TCost>
{
    private readonly StoredFront<TCost> store;
    private readonly Func<Allocation, TSolution> toSolution;

    internal LexicographicFront(
        StoredFront<TCost> store, TCost[] heldCosts, SolveInfo info, Func<Allocation, TSolution> toSolution)
        : base(store.Count, info)
    {
        this.store = store;
        this.toSolution = toSolution;
        HeldCosts = heldCosts.AsReadOnly();
    }

    /// <summary>The ranks that occur, lowest first: one for each entry of a point's counts.</summary>
    public IReadOnlyList<int> Ranks => store.Objective.Ranks.AsReadOnly();

    /// <summary>A heading for each rank: its enum name or its only member if it has one, else "Rank 1" etc.</summary>
    public IReadOnlyList<string> RankNames => store.Objective.Names.AsReadOnly();

    /// <inheritdoc cref="ParetoFront{TCost, TSolution}.HeldCosts"/>
    public IReadOnlyList<TCost> HeldCosts { get; }

    /// <inheritdoc/>
    public override string ToString(int maxRows) => new FrontTable<TCost>(store, HeldCosts).Write(maxRows);

    private protected override LexicographicPoint<TCost, TSolution> PointAt(int index) =>
        new(store.CostAt(index), store.PriceAt(index), store.AllocationAt(index), toSolution);
}
