using System.Numerics;

namespace MConvex.Testing;

/// <summary>
/// The right answers to a small problem, found by trying every point. It shares no code with the solvers.
/// </summary>
internal sealed class Enumeration<TCost>
    where TCost : struct, INumber<TCost>
{
    private static readonly Comparer<long[]> Lexicographic =
        Comparer<long[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right));

    /// <param name="ranges">The least and the greatest amount of each element.</param>
    /// <param name="cost">The cost of a point, or null where it is not feasible.</param>
    public Enumeration(IReadOnlyList<(long Min, long Max)> ranges, Func<long[], TCost?> cost)
    {
        Box = Points(ranges).Select(point => (point, cost(point)));
        Feasible = [.. Box.Where(entry => entry.Cost is not null).Select(entry => (entry.Point, entry.Cost!.Value))];
    }

    /// <summary>Every point within the ranges, feasible or not. They are priced anew on each pass.</summary>
    public IEnumerable<(long[] Point, TCost? Cost)> Box { get; }

    public IReadOnlyList<(long[] Point, TCost Cost)> Feasible { get; }

    public TCost Minimum => Feasible.Min(solution => solution.Cost);

    /// <summary>
    /// In the order of the tie rule: the least total, then the most for the first element, and so on.
    /// </summary>
    public IReadOnlyList<long[]> Minimizers =>
    [
        .. Feasible.GroupBy(solution => solution.Cost, solution => solution.Point).MinBy(tied => tied.Key)!
            .OrderBy(point => point.Sum()).ThenByDescending(point => point, Lexicographic),
    ];

    /// <summary>The cheapest cost of each count that is feasible, lowest count first.</summary>
    public SortedDictionary<long, TCost> CheapestByCount(Func<int, bool> counted) => new(Feasible
        .GroupBy(solution => Sum(solution.Point, counted), solution => solution.Cost)
        .ToDictionary(group => group.Key, group => group.Min()));

    /// <summary>Cheapest first.</summary>
    public List<(TCost Cost, long Count)> ParetoFront(Func<int, bool> counted) =>
        Front(point => [Sum(point, counted)]).ConvertAll(point => (point.Cost, point.Counts[0]));

    /// <summary>Cheapest first, with a count for each rank that occurs, lowest rank first.</summary>
    public List<(TCost Cost, long[] Counts)> LexicographicFront(Func<int, int?> rank)
    {
        var ranks = Enumerable.Range(0, Feasible[0].Point.Length).Select(rank).OfType<int>().Distinct().Order()
            .ToArray();
        return Front(point => Array.ConvertAll(ranks, each => Sum(point, element => rank(element) == each)));
    }

    private List<(TCost Cost, long[] Counts)> Front(Func<long[], long[]> countsOf)
    {
        var front = new List<(TCost Cost, long[] Counts)>();
        var sorted = Feasible.Select(solution => (solution.Cost, Counts: countsOf(solution.Point)))
            .OrderBy(value => value.Cost).ThenBy(value => value.Counts, Lexicographic);
        foreach (var value in sorted)
        {
            if (front.Count == 0 || Lexicographic.Compare(value.Counts, front[^1].Counts) < 0)
                front.Add(value);
        }

        return front;
    }

    private static long Sum(long[] point, Func<int, bool> includes) =>
        point.Where((_, element) => includes(element)).Sum();

    private static IEnumerable<long[]> Points(IReadOnlyList<(long Min, long Max)> ranges)
    {
        var point = ranges.Select(range => range.Min).ToArray();
        for (var more = ranges.All(range => range.Min <= range.Max); more; more = Advance(point, ranges))
            yield return [.. point];
    }

    private static bool Advance(long[] point, IReadOnlyList<(long Min, long Max)> ranges)
    {
        for (var element = 0; element < point.Length; element++)
        {
            if (point[element]++ < ranges[element].Max)
                return true;
            point[element] = ranges[element].Min;
        }

        return false;
    }
}
