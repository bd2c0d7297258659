using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Model;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Networks.Checking;

// What the check of a lexicographic front needs, where each rank is an arc.
internal sealed partial class PotentialVerifier<TCost> : IRankPrices<TCost>
{
    public RankPrices<TCost>? Read(long[] amounts, Delta[] changes, int heldCount)
    {
        if (ReadFlow(amounts, model.Ranked ?? Objective.None) is not { } flow)
            return null;
        var cost = new CostChange<TCost> { Amount = terms.Total(flow, out var size), Scale = size };
        var lowering = new CostChange<TCost>?[network.ArcCount - model.PartCount];

        // The cycle has been judged with all due allowance, so its price is given as beyond doubt.
        if (CanGain(flow, 1, heldCount))
            return new(cost, new CostChange<TCost> { Amount = -Costs<TCost>.Huge }, lowering);
        for (var rank = Math.Max(heldCount - 1, 0); rank < lowering.Length; rank++)
            lowering[rank] = PriceOfLowering(rank, flow);
        return new(cost, null, lowering);
    }

    /// <summary>
    /// The cheapest way round a rank's arc, by Bellman and Ford's method. It steers by the marginals that
    /// <see cref="CanGain"/> has left, on which no cycle gains, and adds up the true ones beside them.
    /// </summary>
    private CostChange<TCost>? PriceOfLowering(int rank, long[] flow)
    {
        var start = network.Tails[model.PartCount + rank];
        var end = network.Heads[model.PartCount + rank];
        var paths = new (TCost Most, CostChange<TCost> Price, int Length)?[network.NodeCount];
        var isPending = new bool[network.NodeCount];
        var pending = new Queue<int>([start]);
        paths[start] = (TCost.Zero, default, 0);
        while (pending.TryDequeue(out var node))
        {
            isPending[node] = false;
            var path = paths[node].GetValueOrDefault();

            // Only rounding can lead a path round a cycle.
            foreach (var residual in path.Length < network.NodeCount ? network.From(node) : [])
            {
                if (marginals[residual.Index] is not { } marginal || IsAmongFirstCounts(residual, rank + 1))
                    continue;
                var next = network.EndOf(residual);
                var most = Costs<TCost>.Add(path.Most, marginal);
                if (paths[next]?.Most <= most)
                    continue;
                paths[next] = (most, Costs<TCost>.Add(path.Price, TrueMarginal(residual, flow)), path.Length + 1);
                if (!isPending[next])
                    pending.Enqueue(next);
                isPending[next] = true;
            }
        }

        return paths[end]?.Price;
    }

    private CostChange<TCost> TrueMarginal(ResidualArc residual, long[] flow) => residual.Arc < model.PartCount
        ? terms.Change(residual.Arc, flow[residual.Arc], flow[residual.Arc] + residual.Direction)
        : default;
}
