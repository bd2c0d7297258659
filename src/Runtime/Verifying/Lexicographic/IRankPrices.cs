using System.Numerics;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Verifying;

/// <summary>Looks round the points of a lexicographic front, one after another.</summary>
internal interface IRankPrices<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <summary>Returns null if the solution is not feasible, after which no more may be read.</summary>
    /// <param name="amounts">The solution.</param>
    /// <param name="changes">How it differs from the one before, or from all zeros.</param>
    /// <param name="heldCount">How many of the first counts a change must keep to be a gain.</param>
    RankPrices<TCost>? Read(long[] amounts, Delta[] changes, int heldCount);
}

/// <summary>What lies around a solution.</summary>
/// <param name="Cost">Its cost, as a change from nothing.</param>
/// <param name="BestChange">A change that keeps the held counts and is negative if any such is, or null.</param>
/// <param name="Lowering">
/// For each rank from the last held one on: the least price of one unit less with the earlier counts kept, or null if
/// there is no such solution. It means nothing if some change gains.
/// </param>
internal sealed record RankPrices<TCost>(
    CostChange<TCost> Cost, CostChange<TCost>? BestChange, CostChange<TCost>?[] Lowering)
    where TCost : struct, INumber<TCost>;
