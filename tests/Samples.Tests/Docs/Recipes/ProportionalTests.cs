namespace MConvex.Samples.Tests.Docs.Recipes;

// begin-snippet: cookbook-proportional
public sealed record Zone(string Region, double Weight);

[LaminarConvex]
public partial class Replicas(Zone[] zones, int total, int mostInRegion, SplitMethod method)
{
    private readonly double unitsPerWeight = total / zones.Sum(zone => zone.Weight);

    // A weight of 0 gets nothing, and would divide by 0.
    [Elements] public IEnumerable<Zone> Zones => zones.Where(zone => zone.Weight > 0);
    [Total] public int Total { get; } = total;

    [GroupBy(nameof(Zones))] static string Region(Zone zone) => zone.Region;
    [Bounds(nameof(Region))] Bounds Quota => Bounds.AtMost(mostInRegion);

    [Cost(nameof(Zones))]
    double Disproportion(Zone zone, long units) => method switch
    {
        SplitMethod.LargestRemainder => Math.Pow(units - unitsPerWeight * zone.Weight, 2),
        SplitMethod.SainteLague => (double)units * units / zone.Weight,
        SplitMethod.DHondt => units * (units + 1.0) / zone.Weight,
        SplitMethod.Adams => units * (units - 1.0) / zone.Weight,
        _ => zone.Weight * zone.Weight / units, // Huntington–Hill
    };
}
// end-snippet

public sealed class ProportionalTests
{
    private readonly Random random = new(1);

    public static TheoryData<SplitMethod> Methods => [.. Enum.GetValues<SplitMethod>()];

    public static TheoryData<SplitMethod> DivisorMethods => [.. Enum.GetValues<SplitMethod>()[1..]];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Where_no_limit_binds_the_cost_gives_the_same_as_Split(SplitMethod method)
    {
        for (var trial = 0; trial < 300; trial++)
        {
            int[] weights = [random.Next(1, 9), random.Next(9), random.Next(9), random.Next(trial + 1)];
            var total = random.Next(4, 10 + trial * trial);
            var split = Split.Proportionally(total, weights, method);
            var best = Solve(weights, total, mostInRegion: total, method);
            Assert.Equal(split.Where((_, zone) => weights[zone] > 0), best.Amounts);
            Assert.Equal(split.TiedShares.Count == 0, best.IsUnique);
        }
    }

    [Theory]
    [MemberData(nameof(DivisorMethods))]
    public void A_region_at_its_limit_splits_that_and_the_others_split_the_rest(SplitMethod method)
    {
        for (var trial = 0; trial < 100; trial++)
        {
            int[] large = [random.Next(50, 99), random.Next(50, 99)];
            int[] small = [random.Next(1, 20), random.Next(1, 20)];
            var rest = random.Next(20, 31);
            Assert.Equal(
                Split.Proportionally(30, large, method).Concat(Split.Proportionally(rest, small, method)),
                Solve([.. large, .. small], 30 + rest, mostInRegion: 30, method).Amounts);
        }
    }

    [Fact]
    public void Too_few_units_for_all_are_as_the_cookbook_says()
    {
        Assert.Equal([1, 1, 0], Solve([1, 2, 3], 2, mostInRegion: 2, SplitMethod.Adams).Amounts);
        Assert.Throws<InfeasibleException>(() => Solve([1, 2, 3], 2, mostInRegion: 2, SplitMethod.HuntingtonHill));
    }

    private static Minimum<double, Replicas.Solution> Solve(
        int[] weights, int total, int mostInRegion, SplitMethod method)
    {
        var zones = weights.Select((weight, zone) => new Zone(zone < 2 ? "North" : "South", weight));
        return new Replicas([.. zones], total, mostInRegion, method).Minimize();
    }
}
