using System.Numerics;
using MConvex.Model;

namespace MConvex.Search;

/// <summary>
/// The graph whose nodes are tiers and whose arcs are the cheapest transitions between them. A shortest path from a
/// tier, through higher tiers, to a lower one is the cheapest way to lower that tier's count and keep those above.
/// Arcs can be negative, so paths come from Bellman and Ford's method, in O(m³) for m ranks.
/// </summary>
internal sealed class CategoryGraph<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Cursor<TCost> cursor;
    private readonly int tiers;
    private readonly Transition[,] transitions;
    private readonly CostChange<TCost>?[,] arcs;

    // By number of arcs and last tier: the cost of a path that beats all with fewer arcs, and its tier before last.
    private readonly CostChange<TCost>?[,] distances;
    private readonly int[,] previous;

    // For each tier, the number of arcs on the best path so far, or -1.
    private readonly int[] bestLength;

    public CategoryGraph(Cursor<TCost> cursor)
    {
        this.cursor = cursor;
        tiers = cursor.Objective.TopTier + 1;
        transitions = new Transition[tiers, tiers];
        arcs = new CostChange<TCost>?[tiers, tiers];
        distances = new CostChange<TCost>?[tiers + 1, tiers];
        previous = new int[tiers + 1, tiers];
        bestLength = new int[tiers];
    }

    public void ReadArcs()
    {
        for (var from = 1; from < tiers; from++)
        {
            for (var to = 0; to < tiers; to++)
            {
                arcs[from, to] = from != to && cursor.TryFindCheapest(from, to, out transitions[from, to])
                    ? cursor.Price(transitions[from, to])
                    : null;
            }
        }
    }

    /// <summary>
    /// Fills <paramref name="path"/> with the cheapest path from <paramref name="source"/> and returns its cost. On a
    /// tie it ends in the lowest tier, and then has the fewest arcs, which makes its transitions feasible together.
    /// </summary>
    public CostChange<TCost>? FindPath(int source, List<Transition> path)
    {
        cursor.Context.Checkpoint();
        Array.Clear(distances);
        Array.Fill(bestLength, -1);
        distances[0, source] = default(CostChange<TCost>);
        bestLength[source] = 0;
        for (var length = 0; length <= tiers - source; length++)
        {
            for (var from = source; from < tiers; from++)
            {
                if (distances[length, from] is { } distance)
                    Relax(length, from, distance);
            }
        }

        var end = -1;
        for (var tier = 0; tier < source; tier++)
        {
            if (bestLength[tier] >= 0 && (end < 0 || cursor.Context.Sign(Best(tier) - Best(end)) < 0))
                end = tier;
        }

        path.Clear();
        if (end < 0)
            return null;
        for (int length = bestLength[end], tier = end; length > 0; tier = previous[length--, tier])
            path.Add(transitions[previous[length, tier], tier]);
        return Best(end);
    }

    private CostChange<TCost> Best(int tier) => distances[bestLength[tier], tier].GetValueOrDefault();

    private void Relax(int length, int from, CostChange<TCost> distance)
    {
        for (var to = 0; to < tiers; to++)
        {
            if (distance + arcs[from, to] is not { } longer)
                continue;
            if (bestLength[to] >= 0 && cursor.Context.Sign(longer - Best(to)) >= 0)
                continue;
            if (!PassesThrough(length, from, to))
            {
                distances[length + 1, to] = longer;
                previous[length + 1, to] = from;
                bestLength[to] = length + 1;
            }
            else if (cursor.Context.Refutes(longer - Best(to)))
                throw GroundSet.NotConvex(
                    $"a cycle of moves that includes {cursor.GroundSet.Describe(transitions[from, to])} "
                    + "has a negative cost");
        }
    }

    private bool PassesThrough(int length, int last, int tier)
    {
        while (last != tier && length > 0)
            last = previous[length--, last];
        return last == tier;
    }
}
