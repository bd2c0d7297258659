using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Engines.Networks.Scaling;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>
/// Finds a circulation of least cost. The simplex method is quickest while its pivots stay local, as round a hub with
/// room to spare. Where they touch much of the tree, <see cref="CostScaling"/> does most of the work first. The simplex
/// method always has the last word, and the choice rests on counted work, never on the clock.
/// </summary>
internal static class FlowSolver
{
    private const long BytesPerArc = 128;

    public static FlowSolution Solve(Network network, Ranges ranges, IArcPrices prices, SolveContext context)
    {
        MemoryBudget.Require(
            ((long)network.ArcCount + network.NodeCount) * BytesPerArc,
            "Solving the network",
            "Use fewer items, or allow more memory.");

        // Potentials reach twice the price of the dearest path, and a long is quicker where that fits.
        return prices.Steepest * (network.NodeCount + 1) < 1L << 58 ? SolveIn<long>() : SolveIn<Int128>();

        FlowSolution SolveIn<TPrice>()
            where TPrice : struct, IBinaryInteger<TPrice>, IMinMaxValue<TPrice> =>
            NetworkSimplex<TPrice>.FromScratch(network, ranges, prices, context).SolveWhilePivotsAreLocal()
            ?? SolveByScaling<TPrice>(network, ranges, prices, context)
            ?? NetworkSimplex<TPrice>.FromScratch(network, ranges, prices, context).Solve();
    }

    /// <summary>Returns null if cost scaling does not get near a minimum.</summary>
    public static FlowSolution? SolveByScaling<TPrice>(
        Network network, Ranges ranges, IArcPrices prices, SolveContext context)
        where TPrice : struct, IBinaryInteger<TPrice>, IMinMaxValue<TPrice> =>
        CostScaling.TryApproach(network, ranges, prices, context) switch
        {
            null => null,
            { IsFeasible: false } start => FlowSolution.Infeasible(start.Flow),
            var start => NetworkSimplex<TPrice>.From(start, network, ranges, prices, context).SolveIfNear(),
        };
}
