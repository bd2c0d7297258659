using System.Numerics;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Search;

/// <summary>
/// The graph whose nodes are categories and whose arcs are the cheapest transitions between them. A shortest path from
/// a category, through earlier ones, to a later one is the cheapest way to lower its count and keep those before it.
/// Arcs can be negative, so paths come from Bellman and Ford's method, in O(m³) for m ranks. Every loop starts at the
/// free category and goes down, so that the least avoided one wins a tie.
/// </summary>
internal sealed class CategoryGraph<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Cursor<TCost> cursor;
    private readonly Transition[,] transitions;
    private readonly CostChange<TCost>?[,] arcs;

    // By number of arcs and last category: the cost of a path that beats all with fewer arcs, and its last but one.
    private readonly CostChange<TCost>?[,] distances;
    private readonly int[,] previous;

    // For each category, the number of arcs on the best path so far, or -1.
    private readonly int[] bestLength;

    public CategoryGraph(Cursor<TCost> cursor)
    {
        this.cursor = cursor;
        var categories = cursor.Objective.RankCount + 1;
        transitions = new Transition[categories, categories];
        arcs = new CostChange<TCost>?[categories, categories];
        distances = new CostChange<TCost>?[categories + 1, categories];
        previous = new int[categories + 1, categories];
        bestLength = new int[categories];
    }

    private int Free => cursor.Objective.Free;

    /// <summary>Reads the arcs that the paths from the categories up to a last one need.</summary>
    public void ReadArcs(int lastSource)
    {
        for (var from = lastSource; from >= 0; from--)
        {
            for (var to = Free; to >= 0; to--)
            {
                arcs[from, to] = from != to && cursor.TryFindCheapest(from, to, out transitions[from, to])
                    ? cursor.Price(transitions[from, to])
                    : null;
            }
        }
    }

    /// <summary>
    /// Fills <paramref name="path"/> with the cheapest path from <paramref name="source"/> and returns its cost. On a
    /// tie it ends in the last category, and then has the fewest arcs, which makes its transitions feasible together.
    /// </summary>
    public CostChange<TCost>? FindPath(int source, List<Transition> path)
    {
        cursor.Context.Checkpoint();
        Array.Clear(distances);
        Array.Fill(bestLength, -1);
        distances[0, source] = default(CostChange<TCost>);
        bestLength[source] = 0;
        for (var length = 0; length <= source + 1; length++)
        {
            for (var from = source; from >= 0; from--)
            {
                if (distances[length, from] is { } distance)
                    Relax(length, from, distance);
            }
        }

        var end = -1;
        for (var category = Free; category > source; category--)
        {
            if (bestLength[category] >= 0 && (end < 0 || cursor.Context.Sign(Best(category) - Best(end)) < 0))
                end = category;
        }

        path.Clear();
        if (end < 0)
            return null;
        var head = end;
        for (var length = bestLength[end]; length > 0; length--)
        {
            var tail = previous[length, head];
            path.Add(transitions[tail, head]);
            head = tail;
        }

        return Best(end);
    }

    private CostChange<TCost> Best(int category) => distances[bestLength[category], category].GetValueOrDefault();

    private void Relax(int length, int from, CostChange<TCost> distance)
    {
        for (var to = Free; to >= 0; to--)
        {
            if (distance + arcs[from, to] is not { } longer)
                continue;
            if (bestLength[to] >= 0 && cursor.Context.Sign(longer - Best(to)) >= 0)
                continue;

            // A shorter path back to a category that it has visited is a negative cycle, or else rounding.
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

    private bool PassesThrough(int length, int last, int category)
    {
        for (; last != category && length > 0; length--)
            last = previous[length, last];
        return last == category;
    }
}
