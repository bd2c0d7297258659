namespace MConvex.Benchmarks.Laminar;

/// <summary>What one point costs to stream, to read in order, and to read at random.</summary>
public class ReadingBenchmarks
{
    private const int Points = 100_000;

    private readonly Districts model = new(Site.Draw(100_000));
    private readonly int[] positions = new Random(1).GetItems([.. Enumerable.Range(0, 3 * Points)], Points);
    private ParetoFront<long, Districts.Solution>? front;
    private IEnumerator<ParetoPoint<long, Districts.Solution>>? stream;

    [GlobalSetup]
    public void Setup()
    {
        front = model.ParetoFront();
        Agreement.Require(
            model.StreamParetoFront().Select(point => (point.Cost, point.Amounts[7])),
            front.Select(point => (point.Cost, point.Amounts[7])));
    }

    [IterationSetup(Target = nameof(StreamedStep))]
    public void StartStream()
    {
        stream = model.StreamParetoFront().GetEnumerator();
        _ = stream.MoveNext() && stream.MoveNext();
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public long StreamedStep()
    {
        var sum = 0L;
        for (var point = 0; point < Points && stream!.MoveNext(); point++)
            sum += stream.Current.Count;
        return sum;
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public long AmountInOrder() => front!.Take(Points).Sum(point => point.Solution.All[7]);

    [Benchmark(OperationsPerInvoke = Points)]
    public long AmountAtRandom() => positions.Sum(position => front![position].Solution.All[position % Points]);
}
