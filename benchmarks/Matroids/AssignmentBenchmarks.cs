using Google.OrTools.Graph;

namespace MConvex.Benchmarks.Matroids;

/// <summary>A 100 × 100 assignment as an intersection, against the solver that OR-Tools has for just that.</summary>
public class AssignmentBenchmarks
{
    private const int Size = 100;

    private (int Row, int Column, long Cost)[] cells = [];

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        var positions = Enumerable.Range(0, Size * Size);
        cells = [.. positions.Select(cell => (cell / Size, cell % Size, random.NextInt64(1_000_000)))];
        Agreement.Require([Partitions(), Trees()], [OrTools(), OrTools()]);
    }

    [Benchmark(Baseline = true)]
    public long OrTools()
    {
        using var solver = new LinearSumAssignment();
        foreach (var (row, column, cost) in cells)
            solver.AddArcWithCost(row, column, cost);
        solver.Solve();
        return solver.OptimalCost();
    }

    [Benchmark]
    public long Partitions() => MatroidIntersection.Minimize(
        Matroid.Partition(cells, cell => cell.Row, _ => 1).IndependentSets().WithCost(cell => cell.Cost).CreateOracle(),
        Matroid.Partition(cells, cell => cell.Column, _ => 1).Bases().WithCost(_ => 0).CreateOracle()).Cost;

    [Benchmark]
    public long Trees() => MatroidIntersection.Minimize(OnePerLine(isRows: true), OnePerLine(isRows: false)).Cost;

    /// <summary>The rows carry the costs.</summary>
    private IOracle<long> OnePerLine(bool isRows)
    {
        var builder = new LaminarBuilder<long>();
        var lines = cells.ToLookup(
            cell => isRows ? cell.Row : cell.Column,
            cell => builder.Element("Cell", new(0, 1), isRows ? taken => taken * cell.Cost : null));
        foreach (var line in lines)
            builder.Group("Line", line, Bounds.Exactly(1));
        return builder.CreateOracle();
    }
}
