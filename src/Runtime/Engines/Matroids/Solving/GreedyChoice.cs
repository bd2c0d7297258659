using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// The greedy method, which on a graph is Kruskal's: one sort, then one independence test for each element.
/// </summary>
internal static class GreedyChoice
{
    /// <summary>
    /// The minimum is the only one unless an element is crowded out by others of the same cost. So, until that has
    /// happened, each run of equal costs is first tried one element at a time.
    /// </summary>
    public static Optimum<TCost> Minimize<TCost>(LinearMatroid<TCost> matroid, SolveContext context)
        where TCost : struct, INumber<TCost>
    {
        var order = new CostOrder<TCost>(matroid, context);
        var set = new PaddedSet(matroid.Rule, matroid.MaxSize, context);
        var isUnique = true;
        var start = 0;
        while (isUnique && start < order.Ends.Length && !set.IsFull)
        {
            var stop = start + 1;
            while (stop < order.Ends.Length && order.Levels[stop] == order.Levels[start])
                stop++;
            isUnique = AddTied(set, order.Ends.AsSpan(start..stop));
            start = stop;
        }

        set.AddGreedily(order.Ends.AsSpan(start));
        var point = PointOf(set, matroid.GroundSet);
        return new Optimum<TCost>(point, matroid.SumOf(point).Value, isUnique);
    }

    /// <summary>The amounts of a set that a greedy pass over all the ends has filled.</summary>
    public static long[] PointOf(PaddedSet set, GroundSet groundSet)
    {
        set.RequireFull();
        var point = new long[groundSet.ElementCount];
        foreach (var end in set.Members)
        {
            if (end != Transition.Outside)
                point[end] = 1;
        }

        return point;
    }

    /// <summary>Tells whether every element that fitted before the run has got in.</summary>
    private static bool AddTied(PaddedSet set, ReadOnlySpan<int> tied)
    {
        var size = set.Size;
        var fitting = 0;
        foreach (var end in tied.Length > 1 ? tied : [])
        {
            if (end != Transition.Outside && set.TryAdd(end))
                fitting++;
            set.ShrinkTo(size);
        }

        set.AddGreedily(tied);
        return fitting <= set.Size - size - set.Members[size..].Count(Transition.Outside);
    }
}
