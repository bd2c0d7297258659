using Google.OrTools.Graph;

namespace MConvex.Benchmarks.Networks;

/// <summary>A transport by OR-Tools' min-cost flow, from its data. A curved lane needs an arc for each unit.</summary>
internal static class TransportPeer
{
    /// <param name="transport">The data.</param>
    /// <param name="count">What the counted plants must send together, or null for any amount.</param>
    public static long LeastCost(Transport transport, long? count = null)
    {
        using var flow = new MinCostFlow();
        var firstShop = transport.Supplies.Length;
        foreach (var lane in transport.Lanes)
            AddLane(flow, lane, firstShop + lane.Shop);
        for (var shop = 0; shop < transport.Demands.Length; shop++)
            flow.SetNodeSupply(firstShop + shop, -transport.Demands[shop]);
        AddSupplies(flow, transport, count);
        return flow.Solve() == MinCostFlowBase.Status.OPTIMAL ? flow.OptimalCost() : -1;
    }

    private static void AddLane(MinCostFlow flow, Lane lane, int shop)
    {
        var piece = lane.Curvature == 0 ? lane.Capacity : 1;
        for (var units = 0L; units < lane.Capacity; units += piece)
            flow.AddArcWithCapacityAndUnitCost(lane.Plant, shop, piece, lane.CostAt(units + 1) - lane.CostAt(units));
    }

    private static void AddSupplies(MinCostFlow flow, Transport transport, long? count)
    {
        var demand = transport.Demands.Sum();

        // Where every plant must send all that it has, the peer is quicker without a source.
        if (count is null && transport.Supplies.Sum() == demand)
        {
            for (var plant = 0; plant < transport.Supplies.Length; plant++)
                flow.SetNodeSupply(plant, transport.Supplies[plant]);
            return;
        }

        var source = transport.Supplies.Length + transport.Demands.Length;
        var countedSource = source + 1;
        flow.SetNodeSupply(source, demand - (count ?? 0));
        flow.SetNodeSupply(countedSource, count ?? 0);
        foreach (var lane in transport.Lanes.DistinctBy(lane => lane.Plant))
        {
            var from = count is not null && lane.IsCounted ? countedSource : source;
            flow.AddArcWithCapacityAndUnitCost(from, lane.Plant, transport.Supplies[lane.Plant], 0);
        }
    }
}
