using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Graphs;

/// <summary>
/// Narrows each arc's range to what the other arcs at its ends leave it, so that costs are not asked about amounts
/// that are plainly out of reach. Unlike on a tree, an amount that is left may still be infeasible.
/// </summary>
internal static class BoundPropagation
{
    // Round a cycle, ranges can shrink by one unit a sweep for ever.
    private const int MostSweeps = 6;

    /// <summary>Returns an arc whose range is empty, if it meets one.</summary>
    public static int? Tighten(Network network, Ranges ranges)
    {
        for (var arc = 0; arc < network.ArcCount; arc++)
        {
            if (ranges.Min[arc] > ranges.Max[arc])
                return arc;
        }

        // Nested groups are numbered from the inside out, so the sweeps go out and in by turns.
        var isSettled = new bool[network.NodeCount];
        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            for (var index = 0; index < network.NodeCount; index++)
            {
                var node = sweep % 2 == 0 ? index : network.NodeCount - 1 - index;
                if (!isSettled[node] && TightenAt(network, ranges, node, isSettled) is { } emptied)
                    return emptied;
                isSettled[node] = true;
            }
        }

        return null;
    }

    private static int? TightenAt(Network network, Ranges ranges, int node, bool[] isSettled)
    {
        // The least and the most of what leaves less what arrives, which has to be 0.
        Int128 least = 0;
        Int128 most = 0;
        Int128 widest = 0;
        foreach (var residual in network.From(node))
        {
            if (network.EndOf(residual) == node)
                continue;
            var lower = ranges.Lower(residual.Arc);
            var upper = ranges.Upper(residual.Arc);
            least += residual.IsForward ? lower : -upper;
            most += residual.IsForward ? upper : -lower;
            widest = Int128.Max(widest, upper - lower);
        }

        if (least > 0 || most < 0)
            return network.From(node)[0].Arc;
        if (widest <= -least && widest <= most)
            return null;

        foreach (var residual in network.From(node))
        {
            var arc = residual.Arc;
            var lower = ranges.Lower(arc);
            var upper = ranges.Upper(arc);
            var rise = residual.IsForward ? -least : most;
            var fall = residual.IsForward ? most : -least;
            if (network.EndOf(residual) == node || (upper - lower <= rise && upper - lower <= fall))
                continue;
            ranges.Narrow(arc, upper - fall, lower + rise);
            isSettled[network.EndOf(residual)] = false;
        }

        return null;
    }
}
