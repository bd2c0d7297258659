namespace MConvex.Generator.Tests.Running;

/// <summary>Every feasible point of a small problem, with its cost: the answers by brute force.</summary>
internal sealed class Enumeration<TCost>
    where TCost : struct, IComparable<TCost>
{
    /// <param name="ranges">The box that holds every solution.</param>
    /// <param name="cost">The cost of a point, or null where it is not feasible.</param>
    public Enumeration(IEnumerable<(int Min, int Max)> ranges, Func<long[], TCost?> cost)
    {
        IEnumerable<long[]> box = [[]];
        foreach (var (min, max) in ranges)
            box = box.SelectMany(point => Enumerable.Range(min, max - min + 1).Select(x => (long[])[.. point, x]));
        Box = [.. box.Select(point => (point, cost(point)))];
        Feasible = [.. Box.Where(entry => entry.Cost is not null).Select(entry => (entry.Point, entry.Cost!.Value))];
    }

    public List<(long[] Point, TCost? Cost)> Box { get; }

    public List<(long[] Point, TCost Cost)> Feasible { get; }

    public List<(TCost Cost, long Count)> Front(Func<long[], long> count) =>
        [.. Front(point => [count(point)]).Select(entry => (entry.Cost, entry.Counts[0]))];

    public List<(TCost Cost, long[] Counts)> Front(Func<long[], long[]> counts)
    {
        var order = Comparer<long[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right));
        var front = new List<(TCost Cost, long[] Counts)>();
        foreach (var entry in Feasible.Select(entry => (entry.Cost, Counts: counts(entry.Point)))
            .OrderBy(entry => entry.Cost).ThenBy(entry => entry.Counts, order))
        {
            if (front.Count is 0 || order.Compare(entry.Counts, front[^1].Counts) < 0)
                front.Add(entry);
        }

        return front;
    }
}
