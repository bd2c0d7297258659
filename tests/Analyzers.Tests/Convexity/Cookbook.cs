namespace MConvex.Analyzers.Tests.Convexity;

// begin-snippet: cookbook-depot
public sealed record Depot(long Target, long Capacity, double Demand, decimal Wage, decimal OvertimeWage);
// end-snippet

/// <summary>The costs of docs/cookbook.md in whole numbers.</summary>
[SeparableConvex]
public partial class ExactCosts
{
    private static readonly long[] Fares = [0, 5, 12, 21, 35];

    [Elements] public IReadOnlyList<Depot> Depots { get; init; } = [];

    [Element(0, 4)] public int Vans { get; set; }

    [Total] public long Units { get; init; }

    // begin-snippet: cookbook-targets
    [Cost(nameof(Depots))]
    public static long Distance(Depot depot, long units) => Math.Abs(units - depot.Target);

    [Cost(nameof(Depots))]
    public static long SquaredMiss(Depot depot, long units) => (units - depot.Target) * (units - depot.Target);

    [Cost(nameof(Depots))]
    public static long ShortOrSpare(Depot depot, long units) =>
        Math.Max(9 * (depot.Target - units), 2 * (units - depot.Target));

    [Cost(nameof(Depots))]
    public static long OutsideBand(Depot depot, long units) => Math.Max(0, Math.Abs(units - depot.Target) - 5);
    // end-snippet

    // begin-snippet: cookbook-tiers
    [Cost(nameof(Depots))]
    public static long Tariff(Depot depot, long units) => units switch
    {
        <= 100 => 3 * units,
        <= 500 => 300 + 5 * (units - 100),
        _ => 2_300 + 9 * (units - 500),
    };

    [Cost(nameof(Depots))]
    public static long RisingPrice(Depot depot, long units)
    {
        long sum = 0;
        for (var unit = 1; unit <= units; unit++)
            sum += unit <= depot.Capacity ? 10 : 10 + 2 * (unit - depot.Capacity);
        return sum;
    }

    [Cost(nameof(Vans))]
    public static long Hire(int vans) => Fares[vans];
    // end-snippet

    // begin-snippet: cookbook-sales
    [Cost(nameof(Depots))]
    public static long LostProfit(Depot depot, long units) => 4 * units - 11 * Math.Min(units, depot.Target);
    // end-snippet
}

/// <summary>The costs of docs/cookbook.md in money.</summary>
[SeparableConvex]
public partial class MoneyCosts
{
    [Elements] public IReadOnlyList<Depot> Depots { get; init; } = [];

    [Total] public long Hours { get; init; }

    // begin-snippet: cookbook-overtime
    [Cost(nameof(Depots))]
    public static decimal Pay(Depot depot, long hours) =>
        depot.Wage * Math.Min(hours, 40) + depot.OvertimeWage * Math.Max(0, hours - 40);
    // end-snippet
}

/// <summary>The costs of docs/cookbook.md in doubles.</summary>
[SeparableConvex]
public partial class SmoothCosts
{
    [Elements] public IReadOnlyList<Depot> Depots { get; init; } = [];

    [Total] public long Units { get; init; }

    // begin-snippet: cookbook-congestion
    [Cost(nameof(Depots))]
    public static double Queue(Depot depot, long jobs) =>
        jobs < depot.Capacity ? jobs / (double)(depot.Capacity - jobs) : double.PositiveInfinity;

    [Cost(nameof(Depots))]
    public static double TravelTime(Depot depot, long trucks) =>
        trucks * (1 + 0.15 * Math.Pow((double)trucks / depot.Capacity, 4));
    // end-snippet

    // begin-snippet: cookbook-shares
    [Cost(nameof(Depots))]
    public static double Caseload(Depot depot, long staff) => depot.Demand * depot.Demand / staff;

    [Cost(nameof(Depots))]
    public static double Entropy(Depot depot, long units) => units == 0 ? 0 : units * Math.Log(units / depot.Demand);
    // end-snippet

    // begin-snippet: cookbook-returns
    [Cost(nameof(Depots))]
    public static double Utility(Depot depot, long units) => -depot.Demand * Math.Log(1 + units);

    [Cost(nameof(Depots))]
    public static double Missed(Depot depot, long visits) => depot.Demand * Math.Pow(0.7, visits);
    // end-snippet
}
