namespace MConvex.Benchmarks.Matroids;

/// <summary>
/// The cheapest arborescence on 300 vertices as an intersection: a spanning tree with one arc into each vertex but the
/// root. The peer is Chu, Liu and Edmonds's method, which solves only that.
/// </summary>
[WarmupCount(2), IterationCount(3)]
public class ArborescenceBenchmarks
{
    private const int Vertices = 300;

    private Edge[] arcs = [];

    /// <summary>About how many arcs enter each vertex. The most makes the graph complete.</summary>
    [Params(10, Vertices)]
    public int Degree { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        arcs =
        [
            .. from tail in Enumerable.Range(0, Vertices)
               from head in Enumerable.Range(1, Vertices - 1)
               where head != tail && (head == tail + 1 || random.Next(Vertices) < Degree)
               select new Edge(tail, head, random.Next(RandomGraph.MostWeight), Counted: false),
        ];
        Agreement.Require([Intersection()], [Edmonds()]);
    }

    [Benchmark]
    public long Intersection() => MatroidIntersection.Minimize(
        RandomGraph.SpanningTrees(arcs).CreateOracle(),
        Matroid.Partition(arcs, arc => arc.To, _ => 1).Bases().WithCost(_ => 0).CreateOracle()).Cost;

    /// <summary>
    /// Each vertex pays for its cheapest arc. Cycles of those shrink to a vertex, until there is none.
    /// </summary>
    [Benchmark(Baseline = true)]
    public long Edmonds()
    {
        var total = 0L;
        for (var left = arcs; ;)
        {
            var cheapest =
                left.GroupBy(arc => arc.To).ToDictionary(into => into.Key, into => into.MinBy(arc => arc.Weight));
            total += cheapest.Values.Sum(arc => arc.Weight);
            int[] merged =
                [.. Enumerable.Range(0, Vertices).Select(vertex => CycleThrough(vertex, cheapest)?.Min() ?? vertex)];
            if (merged.SequenceEqual(Enumerable.Range(0, Vertices)))
                return total;
            left =
            [
                .. from arc in left
                   where merged[arc.From] != merged[arc.To]
                   select new Edge(
                       merged[arc.From], merged[arc.To], arc.Weight - cheapest[arc.To].Weight, Counted: false),
            ];
        }
    }

    private static List<int>? CycleThrough(int start, Dictionary<int, Edge> arcInto)
    {
        List<int> path = [start];
        while (path.Count <= Vertices && arcInto.TryGetValue(path[^1], out var arc))
        {
            if (arc.From == start)
                return path;
            path.Add(arc.From);
        }

        return null;
    }
}
