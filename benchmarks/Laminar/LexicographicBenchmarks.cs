namespace MConvex.Benchmarks.Laminar;

public sealed record Candidate(long Price, int Team, int? Rank);

[LaminarConvex]
public partial class Selection(Candidate[] candidates)
{
    [Elements] public Candidate[] All { get; } = candidates;
    [Total] public int Chosen => All.Length / 3;

    [Bounds(nameof(All))] static Bounds InOrOut => new(0, 1);
    [Cost(nameof(All))] static long Price(Candidate candidate, long chosen) => candidate.Price * chosen;
    [Avoid(nameof(All))] static int? Rank(Candidate candidate) => candidate.Rank;

    [GroupBy(nameof(All))] static int Team(Candidate candidate) => candidate.Team;
    [Bounds(nameof(Team))] static Bounds Seats => Bounds.AtMost(6);
    [Cost(nameof(Team))] static long Crowding(long chosen) => 20 * chosen * chosen;
}

/// <summary>
/// The lexicographic front of 300 candidates in teams of 10 with 3 ranks, against the paper's Algorithm 3.
/// </summary>
public class LexicographicBenchmarks
{
    private Selection model = new([]);

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        model = new(
        [
            .. Enumerable.Range(0, 300).Select(each =>
                new Candidate(random.Next(1, 1000), each / 10, random.GetItems<int?>([1, 2, 3, null], 1)[0])),
        ]);
        Agreement.Require(
            Front().SelectMany(point => point.Counts.Append(point.Cost)),
            Algorithm3().SelectMany(point => point.Counts.Append(point.Cost)));
        Console.WriteLine($"// The front has {Front().Count} points.");
    }

    [Benchmark]
    public LexicographicFront<long, Selection.Solution> Front() => model.LexicographicFront();

    [Benchmark(Baseline = true)]
    public LexicographicFront<long, Selection.Solution> Algorithm3() =>
        model.LexicographicFront(new() { Algorithm = Algorithm.Intersection });
}
