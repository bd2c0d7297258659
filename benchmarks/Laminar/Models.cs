namespace MConvex.Benchmarks.Laminar;

public sealed record Site(long Weight, long Target, bool IsCounted, int District)
{
    public const int Capacity = 20;
    public const int PerDistrict = 25;

    public static Site[] Draw(int count)
    {
        var random = new Random(1);
        return
        [
            .. Enumerable.Range(0, count).Select(site =>
                new Site(random.Next(1, 1000), random.Next(Capacity + 1), site % 2 == 0, site / PerDistrict)),
        ];
    }

    public long CostAt(long amount) => Weight * (amount - Target) * (amount - Target);
}

[SeparableConvex]
public partial class Sites(Site[] sites)
{
    [Elements] public Site[] All { get; } = sites;
    [Total] public long Units => 10L * All.Length;

    [Bounds(nameof(All))] static Bounds Room => new(0, Site.Capacity);
    [Cost(nameof(All))] static long Miss(Site site, long amount) => site.CostAt(amount);
    [Counted(nameof(All))] static bool IsCounted(Site site) => site.IsCounted;
}

[LaminarConvex]
public partial class Districts(Site[] sites)
{
    public const int Cap = 280;

    [Elements] public Site[] All { get; } = sites;
    [Total] public long Units => 10L * All.Length;

    [Bounds(nameof(All))] static Bounds Room => new(0, Site.Capacity);
    [Cost(nameof(All))] static long Miss(Site site, long amount) => site.CostAt(amount);
    [Counted(nameof(All))] static bool IsCounted(Site site) => site.IsCounted;

    [GroupBy(nameof(All))] static int District(Site site) => site.District;
    [Bounds(nameof(District))] static Bounds Capped => Bounds.AtMost(Cap);
    [Cost(nameof(District))] static long Load(long amount) => amount * amount;
}
