namespace MConvex.Generator.Tests.Running;

internal static class Ranks
{
    /// <summary>The sum of the amounts of each rank that occurs, lowest rank first.</summary>
    public static long[] Counts(IReadOnlyList<int?> ranks, long[] amounts) =>
        [.. ranks.OfType<int>().Distinct().Order().Select(rank => amounts.Where((_, at) => ranks[at] == rank).Sum())];
}
