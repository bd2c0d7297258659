using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Search.Cycles;

namespace MConvex.Runtime.Engines.Networks.Explaining;

/// <summary>
/// The costs of the steps at a minimum, shifted by potentials so that none is negative. The cost of a cycle stays the
/// same. The potentials are distances, by Bellman and Ford's method.
/// </summary>
internal sealed class ReducedCosts<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Network network;
    private readonly UnitSteps<TCost> steps;
    private readonly CycleCost<TCost>[] potentials;
    private readonly CycleCost<TCost>[] reduced;

    public ReducedCosts(Network network, UnitSteps<TCost> steps)
    {
        this.network = network;
        this.steps = steps;
        potentials = new CycleCost<TCost>[network.NodeCount];
        FindPotentials();
        reduced = new CycleCost<TCost>[2 * network.ArcCount];
        for (var index = 0; index < reduced.Length; index++)
        {
            var residual = new ResidualArc(index);
            reduced[index] = Reduce(residual, steps[residual.Arc, residual.Direction]);
        }
    }

    public CycleCost<TCost> this[ResidualArc residual] => reduced[residual.Index];

    public CycleCost<TCost> Reduce(ResidualArc residual, CycleCost<TCost> cost) =>
        cost + (potentials[network.StartOf(residual)] + -potentials[network.EndOf(residual)]);

    private void FindPotentials()
    {
        var isPending = new bool[network.NodeCount];
        Array.Fill(isPending, true);

        // Passes go up and down by turns, which settles a chain at once. Only rounding can outlast the last of them.
        for (var pass = 0; pass <= network.NodeCount && isPending.AsSpan().Contains(true); pass++)
        {
            for (var position = 0; position < network.NodeCount; position++)
            {
                var node = pass % 2 == 0 ? position : network.NodeCount - 1 - position;
                if (isPending[node])
                    Scan(node, isPending);
            }
        }
    }

    private void Scan(int node, bool[] isPending)
    {
        steps.Context.CountStep();
        isPending[node] = false;
        foreach (var residual in network.From(node))
        {
            var end = network.EndOf(residual);
            var offer = potentials[node] + steps[residual.Arc, residual.Direction];
            if (!offer.IsKnown || offer.CompareIn(steps.Context, potentials[end]) >= 0)
                continue;
            potentials[end] = offer.IsSaturated ? throw Costs<TCost>.Overflow("A sum of savings") : offer;
            isPending[end] = true;
        }
    }
}
