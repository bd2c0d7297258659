using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Results;

namespace MConvex;

/// <summary>
/// The whole trade-off between cost and count. Each point has one counted unit less than the one before.
/// </summary>
public sealed class ParetoFront<TCost, TSolution> : Front<ParetoPoint<TCost, TSolution>>
    where TCost : struct, INumber<TCost>
{
    private readonly StoredFront<TCost> store;
    private readonly Func<Allocation, TSolution> toSolution;

    internal ParetoFront(StoredFront<TCost> store, SolveInfo info, Func<Allocation, TSolution> toSolution)
        : base(store.Count, info)
    {
        this.store = store;
        this.toSolution = toSolution;
    }

    /// <summary>A heading for the count: the name of the counted member if there is one only, else "Count".</summary>
    public string CountName => store.Objective.Names[0];

    /// <summary>
    /// The point where lowering the count starts to get dear: the one farthest below the straight line between the
    /// two ends. It does not depend on the units of either axis. On a tie it is the cheaper point.
    /// </summary>
    public ParetoPoint<TCost, TSolution> Knee()
    {
        // The front falls away from that line for as long as each step costs less than the mean.
        var steps = Count - 1;
        if (Costs<TCost>.IsExact)
        {
            var rise = Int128.CreateTruncating(store.CostAt(steps)) - Int128.CreateTruncating(store.CostAt(0));
            return LastReachedBy(price => Int128.CreateTruncating(price) * steps < rise);
        }

        var meanPrice = store.MeanPrice();
        return LastReachedBy(price => price < meanPrice - store.RoundingOf(price));
    }

    /// <summary>The best point if each counted unit cost this much more. On a tie it has the lower count.</summary>
    public ParetoPoint<TCost, TSolution> BestAt(TCost pricePerCount) => TCost.IsNaN(pricePerCount)
        ? throw new ArgumentOutOfRangeException(nameof(pricePerCount), "The price must be a number.")
        : LastReachedBy(price => price - store.RoundingOf(price) <= pricePerCount);

    /// <inheritdoc/>
    public override string ToString(int maxRows) => FrontTable.Write(store, maxRows);

    private protected override ParetoPoint<TCost, TSolution> PointAt(int index) =>
        new(store.CostAt(index), store.CountAt(index), store.PriceAt(index), store.AllocationAt(index), toSolution);

    // Prices never fall along the front, so the steps worth taking come first.
    private ParetoPoint<TCost, TSolution> LastReachedBy(Func<TCost, bool> isWorthIt) =>
        PointAt((int)Amounts.Farthest(Count - 1, index => isWorthIt(store.PriceAt((int)index))));
}
