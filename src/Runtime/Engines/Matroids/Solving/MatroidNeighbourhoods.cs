using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// Reads a solution's neighbourhood by its fundamental circuits, which the default searches do not use.
/// </summary>
internal sealed class MatroidNeighbourhoods<TCost>(LinearMatroid<TCost> matroid, SolveContext context)
    : INeighbourhoods<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly int[] cheapestFirst =
        [.. Enumerable.Range(Transition.Outside, matroid.ItemCosts.Length + 1).OrderBy(end => matroid.CostOf(end))];

    // A cost along a front is a running sum, so it carries the rounding of items that have left.
    private readonly double scale =
        matroid.ItemCosts.Select(cost => Costs<TCost>.ScaleOf(TCost.Zero, cost)).DefaultIfEmpty().Max();

    public Neighbourhood<TCost>? Read(long[] amounts, Objective counted)
    {
        if (!matroid.IsFeasible(amounts))
            return null;
        var cost = new CostChange<TCost> { Amount = matroid.SumOf(amounts).Value, Scale = scale };
        var neighbourhood = new Neighbourhood<TCost>(context, counted.RankCount + 1) { Cost = cost };
        var isFeasible = matroid.TransitionsAt(amounts);
        foreach (var leaving in EndsWith(1).Reverse().GroupBy(counted.CategoryOf))
        {
            int[] dearestFirst = [.. leaving];
            foreach (var entering in EndsWith(0).GroupBy(counted.CategoryOf))
                neighbourhood.Offer(leaving.Key, entering.Key, Cheapest(dearestFirst, entering, isFeasible));
        }

        return neighbourhood;

        IEnumerable<int> EndsWith(long amount) =>
            cheapestFirst.Where(end => end == Transition.Outside || amounts[end] == amount);
    }

    private CostChange<TCost>? Cheapest(
        int[] dearestFirst, IEnumerable<int> candidates, Func<Transition, bool> isFeasible)
    {
        CostChange<TCost>? best = null;
        foreach (var entering in candidates)
        {
            foreach (var leaving in dearestFirst)
            {
                var price = matroid.Price(new Transition(leaving, entering));

                // The members only get cheaper from here, so the price only rises.
                if (best is { } known && price.Amount >= known.Amount)
                    break;
                context.CountEvaluations(1);
                if (isFeasible(new Transition(leaving, entering)))
                    best = price;
            }
        }

        return best;
    }
}
