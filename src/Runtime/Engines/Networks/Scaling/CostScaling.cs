using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Scaling;

/// <summary>
/// Gets near a minimum by phases of <see cref="PushRelabel"/> with ever shorter steps, O(log price) of them. Only its
/// verdict on feasibility is exact. The simplex method goes on from its flow, so nothing else here affects an answer.
/// </summary>
internal static class CostScaling
{
    // Each step is an eighth of the one before, and the first is a thirty-second of the steepest price.
    private const int BitsPerPhase = 3;
    private const int BitsSkipped = 2;

    // A phase mostly takes under twenty. Many more mean long paths, which suit the simplex method better.
    private const int MostRounds = 200;

    /// <summary>Returns null if the amounts are too large for it, or if it makes slow progress.</summary>
    public static WarmStart? TryApproach(Network network, Ranges ranges, IArcPrices prices, SolveContext context)
    {
        var start = StartingFlow.NearestToZero(ranges);
        var excesses = StartingFlow.ExcessesOf(network, start);
        if (excesses.Sum(excess => Math.Max(excess, 0)) > Preflow.LeashIn(network))
            return null;

        var preflow = new Preflow(network, ranges, new RoughPrices(prices, ranges, network.NodeCount), start, excesses);
        var phases = new PushRelabel(preflow, context);
        var stepBits = BitOperations.Log2((ulong)preflow.Prices.Steepest) - BitsSkipped;
        do
        {
            stepBits = Math.Max(stepBits - BitsPerPhase, 0);
            if (!phases.TryRefine(stepBits, MostRounds))
                return null;
            if (Array.Exists(excesses, excess => excess != 0))
                return new WarmStart(IsFeasible: false, preflow.ToFlow(), [], PieceLength: 1);
        }
        while (stepBits > 0 && 1L << stepBits > Grain.Of(preflow).Price);

        var flow = preflow.ToFlow();
        var pieceLength = Grain.Of(preflow).IsRise ? preflow.Prices.LongestPieceAt(flow) : 1;
        return new WarmStart(IsFeasible: true, flow, CheapestWaysUp.Find(preflow, phases.Potentials), pieceLength);
    }
}
