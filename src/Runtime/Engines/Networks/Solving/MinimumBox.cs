using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// Describes all the minima by one of them. They are exactly the circulations in which each arc stays on the stretch
/// where its price equals the rise in potential along it.
/// </summary>
internal sealed class MinimumBox
{
    private readonly Network network;
    private readonly Ranges ranges;
    private readonly IArcPrices prices;
    private readonly FlowSolution minimum;

    // The rounding in the price of each node's parent arc, and the most on any.
    private readonly Int128[] noiseAbove;
    private readonly Int128 mostNoise;

    private MinimumBox(Network network, Ranges ranges, IArcPrices prices, FlowSolution minimum)
    {
        this.network = network;
        this.ranges = ranges;
        this.prices = prices;
        this.minimum = minimum;
        noiseAbove = prices.Rounds ? Array.ConvertAll(minimum.ParentArcs, NoiseAround) : [];
        mostNoise = noiseAbove.DefaultIfEmpty().Max();
    }

    public static Leeway Of(Network network, Ranges ranges, IArcPrices prices, FlowSolution minimum)
    {
        var box = new MinimumBox(network, ranges, prices, minimum);
        return Leeway.Of(
            network.ArcCount,
            arc => (box.FreeStretch(ResidualArc.Backward(arc)), box.FreeStretch(ResidualArc.Forward(arc))));
    }

    private long FreeStretch(ResidualArc residual)
    {
        var room = residual.RoomAt(minimum.Flow, ranges);
        if (room == 0)
            return 0;

        var arc = residual.Arc;
        var unit = residual.IsForward ? minimum.Flow[arc] : minimum.Flow[arc] - 1;
        var tension = minimum.Potentials[network.Heads[arc]] - minimum.Potentials[network.Tails[arc]];
        var loss = residual.IsForward
            ? prices.Price(arc, unit, unit + 1) - tension
            : tension - prices.Price(arc, unit, unit + 1);
        var isFree = loss <= 0 || (prices.Rounds && IsRounding(loss, arc, unit));
        return isFree ? prices.StraightStretch(arc, minimum.Flow[arc], residual.Direction, room) : 0;
    }

    /// <summary>
    /// Only the arcs on the cycle that this one closes count, so that a large term elsewhere blurs nothing.
    /// </summary>
    private bool IsRounding(Int128 loss, int arc, long unit)
    {
        if (loss <= prices.Noise(arc, unit))
            return true;
        if (loss > mostNoise)
            return false;

        var one = network.Tails[arc];
        var other = network.Heads[arc];
        while (one != other)
        {
            ref var lower = ref minimum.Tree.SizeOf(one) < minimum.Tree.SizeOf(other) ? ref one : ref other;
            if (loss <= noiseAbove[lower])
                return true;
            lower = minimum.Tree.ParentOf(lower);
        }

        return false;
    }

    private Int128 NoiseAround(int arc) =>
        arc == FlowSolution.Artificial ? 0 : prices.Noise(arc, Math.Min(minimum.Flow[arc], ranges.Max[arc] - 1));
}
