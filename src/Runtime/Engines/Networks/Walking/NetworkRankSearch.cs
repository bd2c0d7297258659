using System.Numerics;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Engines.Networks.Walking;

/// <summary>
/// Finds one point of a lexicographic front where each rank is an arc. A solution within the limits meets them up to
/// some rank and is under the limit there, which is a range for each arc. So it takes one solve for each rank at most.
/// </summary>
internal sealed class NetworkRankSearch<TCost>(PreparedNetwork<TCost> model, Objective ranked)
    where TCost : struct, INumber<TCost>
{
    /// <summary>A minimum, and the ranges whose minima are the solutions to choose from.</summary>
    /// <param name="limits">The limits on the counts.</param>
    /// <param name="least">The least counts that are feasible. They stand in for limits that are lower still.</param>
    public (CheapestFlow<TCost> Minimum, Ranges Ranges) Find(long[] limits, long[] least)
    {
        if (limits.AsSpan().SequenceCompareTo(least) < 0)
            limits = least;

        // While the limits are the least counts, no solution is under them.
        var firstOpen = Math.Min(limits.AsSpan().CommonPrefixLength(least), limits.Length - 1);
        (CheapestFlow<TCost> Minimum, Ranges Ranges)? best = null;
        for (var rank = firstOpen; rank < limits.Length && limits[rank] >= FloorOf(rank); rank++)
        {
            var arc = model.FirstCountArc + rank;
            var ranges = model.Ranges.Copy();
            limits.AsSpan(0, rank).CopyTo(ranges.Min.AsSpan(model.FirstCountArc));
            limits.AsSpan(0, rank).CopyTo(ranges.Max.AsSpan(model.FirstCountArc));
            ranges.Narrow(arc, ranges.Min[arc], rank + 1 < limits.Length ? limits[rank] - 1 : limits[rank]);
            var found = CheapestFlow<TCost>.Find(model.Network, ranges, model.ArcCosts);
            if (!found.Solution.IsFeasible)
                continue;

            // On a tie the earlier one wins, since its counts are lower.
            var flow = found.Solution.Flow;
            if (best is not { } rival || model.Context.Sign(model.Terms.Change(rival.Minimum.Solution.Flow, flow)) < 0)
                best = (found, ranges);

            // If the limit does not bind, then to meet it exactly gains nothing.
            if (flow[arc] < ranges.Max[arc])
                break;
        }

        return best ?? throw new OverflowException("The counts do not fit a long. Use larger units.");
    }

    /// <summary>No count is lower, and a limit far below would overflow the flows that try to meet it.</summary>
    private Int128 FloorOf(int rank) => Int128.Max(
        model.Ranges.Min[model.FirstCountArc + rank] + 1,
        Enumerable.Range(0, model.Model.ElementCount)
            .Where(element => ranked.CategoryOf(element) == rank)
            .Aggregate(Int128.Zero, (sum, element) => sum + model.Ranges.Min[element]));
}
