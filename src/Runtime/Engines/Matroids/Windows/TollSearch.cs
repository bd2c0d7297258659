using System.Numerics;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// Finds tolls under which the solution is a minimum, and so is the one at the end of a category's shortest path. No
/// swap may gain, so a category's toll exceeds another's by at most the price of the swap between them. Bellman and
/// Ford's method finds the greatest such tolls, in O(m³) for m ranks.
/// </summary>
/// <param name="categoryCount">The ranks and the free category.</param>
/// <param name="farthest">More than any path of swaps costs. It stands in for the cost of one that is missing.</param>
/// <param name="rounding">By how much a toll may fall short of its range.</param>
internal sealed class TollSearch<TCost>(int categoryCount, TCost farthest, TCost rounding)
    where TCost : struct, INumber<TCost>
{
    /// <summary>By leaving and entering category, the price of the cheapest swap, or null if there is none.</summary>
    public TCost?[,] Prices { get; } = new TCost?[categoryCount, categoryCount];

    /// <summary>
    /// Finds the tolls for the path from a category to a later one, unless the window has none. The later categories
    /// are free to grow, so their tolls are 0, and the source's is the cost of the path.
    /// </summary>
    public bool TryFind(int source, TollWindow<TCost> window, TCost[] tolls)
    {
        tolls.AsSpan(0, source + 1).Fill(farthest + farthest);
        tolls.AsSpan(source + 1).Clear();
        Lower(tolls, source, window: null);
        var pathCost = TCost.Min(tolls[source], farthest);
        Lower(tolls, source, window);

        for (var leaving = 0; leaving < categoryCount; leaving++)
        {
            for (var entering = 0; entering < categoryCount; entering++)
            {
                if (MostExcess(leaving, entering, window) is { } most
                    && tolls[leaving] - tolls[entering] > most + rounding)
                    return false;
            }
        }

        return tolls[source] + rounding >= pathCost;
    }

    private TCost? MostExcess(int leaving, int entering, TollWindow<TCost>? window) =>
        window?.MostExcess(leaving, entering) is { } limit && !(Prices[leaving, entering] <= limit)
            ? limit
            : Prices[leaving, entering];

    /// <summary>Lowers the tolls up to the source's until no swap out of their categories gains.</summary>
    private void Lower(TCost[] tolls, int source, TollWindow<TCost>? window)
    {
        // The rounds are counted, since the tolls fall for ever if the window has none that suit.
        var hasFallen = true;
        for (var round = 0; hasFallen && round <= source; round++)
        {
            hasFallen = false;
            for (var leaving = source; leaving >= 0; leaving--)
            {
                for (var entering = 0; entering < categoryCount; entering++)
                {
                    if (MostExcess(leaving, entering, window) is { } most && most + tolls[entering] < tolls[leaving])
                    {
                        tolls[leaving] = most + tolls[entering];
                        hasFallen = true;
                    }
                }
            }
        }
    }
}
