namespace MConvex.Generator.Tests.Objectives;

/// <summary>The right fronts and corners of a small problem, from all its solutions.</summary>
internal static class Trades
{
    public static List<(long Cost, long Other)> AgainstMoves(Enumeration<long> all, long[] today) =>
        Front(all.Feasible.Select(solution => (solution.Cost, Moves(solution.Point, today))));

    /// <summary>The pairs that no other beats, cheapest first.</summary>
    public static List<(long Cost, long Other)> Front(IEnumerable<(long Cost, long Other)> pairs)
    {
        var front = new List<(long Cost, long Other)>();
        foreach (var pair in pairs.Order().Where(pair => front.Count is 0 || pair.Other < front[^1].Other))
            front.Add(pair);
        return front;
    }

    /// <summary>The points that lie strictly below every chord across them.</summary>
    public static List<(long Cost, long Other)> Corners(List<(long Cost, long Other)> front) =>
    [
        .. front.Where((point, at) => front.Take(at).All(before => front.Skip(at + 1).All(after =>
            (point.Cost - before.Cost) * (before.Other - after.Other)
                < (after.Cost - before.Cost) * (before.Other - point.Other)))),
    ];

    private static long Moves(long[] plan, long[] today) => Math.Max(
        plan.Zip(today, (planned, present) => Math.Max(0, planned - present)).Sum(),
        plan.Zip(today, (planned, present) => Math.Max(0, present - planned)).Sum());
}
