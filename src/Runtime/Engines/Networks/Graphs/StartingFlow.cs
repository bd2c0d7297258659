using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Graphs;

/// <summary>Where a search begins: within the ranges, but not yet a circulation.</summary>
internal static class StartingFlow
{
    public static long[] NearestToZero(Ranges ranges)
    {
        var flow = new long[ranges.Min.Length];
        for (var arc = 0; arc < flow.Length; arc++)
            flow[arc] = Math.Clamp(0, ranges.Min[arc], ranges.Max[arc]);
        return flow;
    }

    /// <summary>For each node, what arrives less what leaves. The positive ones add up within a long.</summary>
    public static long[] ExcessesOf(Network network, long[] flow)
    {
        var excesses = new Int128[network.NodeCount];
        for (var arc = 0; arc < network.ArcCount; arc++)
        {
            if (flow[arc] == 0)
                continue;
            excesses[network.Heads[arc]] += flow[arc];
            excesses[network.Tails[arc]] -= flow[arc];
        }

        return excesses.Aggregate(Int128.Zero, (sum, excess) => sum + Int128.Max(excess, 0)) < long.MaxValue
            ? Array.ConvertAll(excesses, long.CreateTruncating)
            : throw new OverflowException(
                "The amounts that the bounds demand add up to more than a long. Use larger units.");
    }
}
