using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Verifying;

/// <summary>
/// Finds the prices of ranks from the cheapest transitions between categories, by Floyd and Warshall's method. After k
/// rounds it knows the paths that pass only through the first k categories, which are those that keep their counts.
/// </summary>
/// <param name="read">Gives the neighbourhood of a solution, from its amounts and what has changed in them.</param>
internal sealed class CategoryPaths<TCost>(Func<long[], Delta[], Neighbourhood<TCost>?> read) : IRankPrices<TCost>
    where TCost : struct, INumber<TCost>
{
    public RankPrices<TCost>? Read(long[] amounts, Delta[] changes, int heldCount)
    {
        if (read(amounts, changes) is not { } around)
            return null;
        var paths = (CostChange<TCost>?[,])around.Cheapest.Clone();
        var count = paths.GetLength(0);
        var lowering = new CostChange<TCost>?[count - 1];
        CostChange<TCost>? best = null;
        for (var category = 0; category < count; category++)
        {
            // A gain is a cycle among the held categories, or a path through them between two others.
            if (category < heldCount)
                best = around.Cheaper(best, paths[category, category]);
            for (var from = category; from < count && category == heldCount; from++)
                best = around.Cheaper(best, CheapestFrom(from, firstEnd: heldCount));
            if (category < lowering.Length)
                lowering[category] = CheapestFrom(category, firstEnd: category + 1);
            AllowThrough(category);
        }

        return new RankPrices<TCost>(around.Cost, best, lowering);

        CostChange<TCost>? CheapestFrom(int from, int firstEnd)
        {
            CostChange<TCost>? cheapest = null;
            for (var to = firstEnd; to < count; to++)
                cheapest = around.Cheaper(cheapest, paths[from, to]);
            return cheapest;
        }

        void AllowThrough(int category)
        {
            for (var from = category + 1; from < count; from++)
            {
                for (var to = category + 1; to < count; to++)
                {
                    if (paths[from, category] is { } first && paths[category, to] is { } second)
                        paths[from, to] = around.Cheaper(paths[from, to], Costs<TCost>.Add(first, second));
                }
            }
        }
    }
}
