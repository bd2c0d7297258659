using System.Numerics;
using MConvex.Runtime.Results;

namespace MConvex;

/// <summary>
/// The whole trade-off between cost and count. Each point has one counted unit less than the one before, unless
/// the front holds only its corners.
/// </summary>
public sealed class ParetoFront<TCost, TSolution> : Front<ParetoPoint<TCost, TSolution>>
    where TCost : struct, INumber<TCost>
{
    private readonly FrontStore<TCost> store;
    private readonly Func<Allocation, TSolution> toSolution;

    internal ParetoFront(
        FrontStore<TCost> store, TCost[] heldCosts, SolveInfo info, Func<Allocation, TSolution> toSolution)
        : base(store.Count, info)
    {
        this.store = store;
        this.toSolution = toSolution;
        HeldCosts = heldCosts.AsReadOnly();
    }

    /// <summary>A heading for the count: the name of the counted member if there is one only, else "Count".</summary>
    public string CountName => store.Objective.Names[0];

    /// <summary>The costs of the higher priorities, highest first. They are the same at every point.</summary>
    public IReadOnlyList<TCost> HeldCosts { get; }

    /// <summary>Whether it holds only the two ends, and the points where the price of a counted unit changes.</summary>
    public bool IsCornersOnly => store is CornerFront<TCost>;

    /// <summary>
    /// Whether points between the corners may be missing, as on a network that the count does not fit. Each corner is
    /// on the front even then, and no solution lies below the lines between them; but few may lie on those lines.
    /// </summary>
    public bool MayHaveGaps => store is CornerFront<TCost> { MayHaveGaps: true };

    /// <summary>
    /// The point where lowering the count starts to get dear: the one farthest below the straight line between the
    /// two ends. It does not depend on the units of either axis. On a tie it is the cheaper point.
    /// </summary>
    public ParetoPoint<TCost, TSolution> Knee() => PointAt(new FrontSlopes<TCost>(store).Knee());

    /// <summary>The best point if each counted unit cost this much more. On a tie it has the lower count.</summary>
    public ParetoPoint<TCost, TSolution> BestAt(TCost pricePerCount) => TCost.IsNaN(pricePerCount)
        ? throw new ArgumentOutOfRangeException(nameof(pricePerCount), "The price must be a number.")
        : PointAt(new FrontSlopes<TCost>(store).BestAt(pricePerCount));

    /// <inheritdoc/>
    public override string ToString(int maxRows) => new FrontTable<TCost>(store, HeldCosts)
    {
        Knee = new FrontSlopes<TCost>(store).Knee(),
        Remark = MayHaveGaps ? "These are the corners. Points between them may be missing." : null,
    }.Write(maxRows);

    private protected override ParetoPoint<TCost, TSolution> PointAt(int index) =>
        new(store.CostAt(index), store.CountAt(index), store.PriceAt(index), store.AllocationAt(index), toSolution);
}
