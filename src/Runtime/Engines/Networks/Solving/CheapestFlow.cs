using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>A minimum of a model's costs, with the prices that its potentials are in.</summary>
internal sealed record CheapestFlow<TCost>(FlowSolution Solution, TermPrices<TCost> Prices)
    where TCost : struct, INumber<TCost>
{
    // Prices have 94 bits. While the ones in play use more than 70 of them, a double keeps all its digits.
    private const double SpareShare = 1.0 / (1 << 24);
    private const double Headroom = 1 << 8;

    /// <summary>
    /// The scale of the prices first has to hold the steepest marginal anywhere. If the minimum meets nothing nearly
    /// as steep, as under an exponential cost, that scale has blurred it, and it is found again on a finer one.
    /// </summary>
    public static CheapestFlow<TCost> Find(Network network, Ranges ranges, ArcCosts<TCost> costs)
    {
        var prices = new TermPrices<TCost>(costs, costs.Steepest);
        while (true)
        {
            var solution = FlowSolver.Solve(network, ranges, prices, costs.Terms.Context);
            if (Costs<TCost>.IsExact || !solution.IsFeasible)
                return new(solution, prices);

            // Each price on a path may have been rounded down by one.
            var spread = solution.Potentials.Max() - solution.Potentials.Min() + network.NodeCount;
            var inPlay = Math.Max((double)spread * prices.Scale.Unit, GentlestSlope(solution.Flow, ranges, costs));
            var finer = new TermPrices<TCost>(costs, inPlay * Headroom);
            if (inPlay >= prices.Scale.Limit * SpareShare || finer.Scale.Unit >= prices.Scale.Unit)
                return new(solution, prices);
            prices = finer;
        }
    }

    /// <summary>The least marginal other than 0 beside a flow. A scale that resolves it needs no refining.</summary>
    private static double GentlestSlope(long[] flow, Ranges ranges, ArcCosts<TCost> costs)
    {
        var gentlest = double.MaxValue;
        for (var arc = 0; arc < flow.Length; arc++)
        {
            if (flow[arc] < ranges.Max[arc])
                Consider(costs.Slope(arc, flow[arc], flow[arc] + 1).Amount);
            if (flow[arc] > ranges.Min[arc])
                Consider(costs.Slope(arc, flow[arc] - 1, flow[arc]).Amount);
        }

        return gentlest;

        void Consider(TCost slope) =>
            gentlest = slope == TCost.Zero ? gentlest : Math.Min(gentlest, Costs<TCost>.Magnitude(slope));
    }
}
