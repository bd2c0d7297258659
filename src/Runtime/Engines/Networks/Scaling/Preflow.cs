using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Scaling;

/// <summary>
/// A flow within its ranges that may leave nodes with an excess or a shortfall, as the ways out of each node. No arc
/// strays further from its start than a <em>leash</em>, so that no excess can overflow.
/// </summary>
internal sealed class Preflow
{
    private readonly Buckets lists;

    // The least amount of each arc within its leash. Its flow is that plus the room on its way back.
    private readonly long[] floors;

    public Preflow(Network network, Ranges ranges, RoughPrices prices, long[] start, long[] excesses)
    {
        Prices = prices;
        Excesses = excesses;
        floors = [.. start];
        lists = new Buckets(network.NodeCount);
        for (var arc = 0; arc < network.ArcCount; arc++)
        {
            if (ranges.Min[arc] == ranges.Max[arc])
                continue;
            lists.Count(network.Tails[arc]);
            lists.Count(network.Heads[arc]);
        }

        Ways = GC.AllocateUninitializedArray<Way>(lists.Arrange());
        var leash = LeashIn(network);
        for (var arc = 0; arc < network.ArcCount; arc++)
        {
            if (ranges.Min[arc] == ranges.Max[arc])
                continue;
            var forward = lists.Claim(network.Tails[arc]);
            var backward = lists.Claim(network.Heads[arc]);
            Ways[forward] = CreateWay(ResidualArc.Forward(arc), backward);
            Ways[backward] = CreateWay(ResidualArc.Backward(arc), forward);
            floors[arc] -= Ways[backward].Room;

            // A straight arc never changes its price, so a way that has no room yet needs it all the same.
            if (Ways[forward].Room == 0)
                Ways[forward].Price = -Ways[backward].Price;
            else if (Ways[backward].Room == 0)
                Ways[backward].Price = -Ways[forward].Price;
        }

        Way CreateWay(ResidualArc residual, int reverse)
        {
            var room = Math.Min(residual.RoomAt(start, ranges), leash);
            return new Way
            {
                Price = room == 0 ? 0 : prices.PriceFrom(start[residual.Arc], residual),
                Room = room,
                End = network.EndOf(residual),
                Reverse = reverse,
                Residual = residual,
                IsCurved = !prices.IsStraight(residual.Arc),
            };
        }
    }

    public RoughPrices Prices { get; }

    public Way[] Ways { get; }

    /// <summary>For each node, what arrives less what leaves.</summary>
    public long[] Excesses { get; }

    public int NodeCount => Excesses.Length;

    /// <summary>
    /// While the excesses at the start add up to no more than this, it keeps no flow from being feasible.
    /// </summary>
    public static long LeashIn(Network network) => Amounts.Limit / (network.ArcCount + 1) / 2;

    public Span<Way> From(int node) => lists.Of(node, Ways);

    public long[] ToFlow()
    {
        long[] flow = [.. floors];
        foreach (ref var way in Ways.AsSpan())
        {
            if (!way.Residual.IsForward)
                flow[way.Residual.Arc] += way.Room;
        }

        return flow;
    }

    /// <summary>Sends units from a node along a way whose price is below a band of prices.</summary>
    /// <param name="node">Where the way starts.</param>
    /// <param name="way">The way.</param>
    /// <param name="most">How many at most. On a curved arc they stop once their price reaches the band.</param>
    /// <param name="band">No unit is sent at a price above it.</param>
    public void Push(int node, ref Way way, long most, (long Low, long High) band)
    {
        ref var reverse = ref Ways[way.Reverse];
        var units = way.IsCurved ? AdvancePrices(ref way, ref reverse, most, band) : most;
        way.Room -= units;
        reverse.Room += units;
        Excesses[node] -= units;
        Excesses[way.End] += units;
    }

    private long AdvancePrices(ref Way way, ref Way reverse, long most, (long Low, long High) band)
    {
        var residual = way.Residual;
        var flow = floors[residual.Arc] + (residual.IsForward ? reverse.Room : way.Room);
        var last = new CurveSearch(Prices, residual, flow).LastUnitToSend(way.Price, most, band);
        var units = last.Offset + 1;
        reverse.Price = -last.Price;

        // Rounding must not make a price fall, or flow could go to and fro for ever.
        if (units < way.Room)
            way.Price = Math.Max(last.Price, Prices.PriceFrom(flow + (residual.Direction * units), residual));
        return units;
    }
}
