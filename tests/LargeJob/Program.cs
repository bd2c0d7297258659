using System.Globalization;
using MConvex;

var items = int.Parse(args[0], CultureInfo.InvariantCulture);
var range = long.Parse(args[1], CultureInfo.InvariantCulture);
int[] positions = [.. Enumerable.Range(0, items)];
try
{
    var amount = args[2] switch
    {
        "chain" => new Chain(positions, range).ParetoFront()[^1].Amounts[0],
        "ranks" => new Ranked(positions, range).LexicographicFront()[^1].Amounts[0],
        "graph" => Forests(rank: null).ParetoFront()[^1].Amounts[0],
        "graph ranks" => Forests(rank: edge => edge).LexicographicFront()[^1].Amounts[0],
        "intersection" => MatroidIntersection.Minimize(Pairs(offset: 0), Pairs(offset: 1)).Amounts[0],
        "oracle" => Problem<long>.FromOracle(new Flat(items * range), element => element % 2 == 0)
            .ParetoFront()[^1].Amounts[0],
        "oracle ranks" =>
            Problem<long>.FromOracle(new Flat(items), rank: element => element).LexicographicFront()[^1].Amounts[0],
        "oracle pair" => MatroidIntersection.Minimize(new Flat(items * range), new Flat(items * range)).Amounts[0],
        "exchange check" => ExchangeCheck.Run(new Flat(items * range)).Violation?.X[0] ?? 0,
        _ => new Bush(positions, range).ParetoFront()[^1].Amounts[0],
    };
    Console.WriteLine($"Solved: {amount}");
}
catch (ProblemTooLargeException refusal)
{
    Console.WriteLine($"Refused: {refusal.Message}");
}

MatroidProblem<long, int> Forests(Func<int, int?>? rank) =>
    Matroid.Graphic(positions, edge => edge % (items / 3), edge => (int)(edge * 7919L % ((items / 3) + 1)))
        .Bases().WithCost(edge => edge * 31L % 1000, edge => edge % 2 == 0, rank);

IOracle<long> Pairs(int offset) =>
    Matroid.Partition(positions, item => (item + offset) / 2, _ => 1).Bases().WithCost(_ => 0).CreateOracle();

/// <summary>Every amount is 0, so all that it takes is memory.</summary>
internal sealed class Flat(long count) : IOracle<long>
{
    public int ElementCount => (int)count;

    public Bounds RangeOf(int element) => Bounds.Exactly(0);

    public void GetStart(Span<long> amounts) => amounts.Clear();

    public long? Evaluate(ReadOnlySpan<long> amounts) => 0;
}

internal abstract class Job(int[] items, long range)
{
    [Elements] public int[] Items => items;
    [Total] public long Units => items.Length * range / 2;

    [Bounds(nameof(Items))] protected Bounds Room => Bounds.AtMost(range);
    [Cost(nameof(Items))] protected static double Load(long amount) => (double)amount * amount;
    [Counted(nameof(Items))] protected static bool IsEven(int item) => item % 2 == 0;
}

[LaminarConvex]
internal sealed partial class Bush(int[] items, long range) : Job(items, range)
{
    [GroupBy(nameof(Items))] static int Pair(int item) => item / 2;
    [Cost(nameof(Pair))] static double Shared(long amount) => (double)amount * amount;
}

[LaminarConvex]
internal sealed partial class Chain(int[] items, long range) : Job(items, range)
{
    [RunningTotal(nameof(Items))] Bounds SoFar(int item) => Bounds.AtMost(Units + item);
}

[LaminarConvex]
internal sealed partial class Ranked(int[] items, long range) : Job(items, range)
{
    [Avoid(nameof(Items))] static int Rank(int item) => item % 50;
}
