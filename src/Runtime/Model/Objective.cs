using MConvex.Core;

namespace MConvex.Model;

/// <summary>
/// The second objective, as a tier for each element: the higher the tier, the more it is avoided. Tier 0 is free and
/// holds <see cref="Transition.Outside"/> too. A 0/1 count has the one further tier 1.
/// </summary>
internal sealed class Objective
{
    public const int Free = 0;
    public const int Counted = 1;

    private readonly int[]? tiers;

    private Objective(int[]? tiers, int[] ranks, string[] names)
    {
        this.tiers = tiers;
        Ranks = ranks;
        Names = names;
    }

    /// <summary>Every element is free.</summary>
    public static Objective None { get; } = new(null, [], []);

    /// <summary>The ranks that occur, lowest first, which is from the highest tier down.</summary>
    public int[] Ranks { get; }

    /// <summary>A heading for each count, in the order of <see cref="Ranks"/>.</summary>
    public string[] Names { get; }

    public int TopTier => Ranks.Length;

    /// <param name="tiers">For each element, <see cref="Counted"/> or <see cref="Free"/>.</param>
    /// <param name="name">A heading for the count.</param>
    public static Objective OfCount(int[] tiers, string name = "Count") => new(tiers, [1], [name]);

    public static Objective OfRanks(int?[] ranks, Func<int, string>? nameOf = null)
    {
        var occurring = ranks.OfType<int>().Distinct().Order().ToArray();
        return new(
            Array.ConvertAll(
                ranks, rank => rank is null ? Free : occurring.Length - Array.BinarySearch(occurring, rank.Value)),
            occurring,
            Array.ConvertAll(occurring, rank => nameOf?.Invoke(rank) ?? $"Rank {Text.Number(rank)}"));
    }

    public int TierOf(int element) => tiers is null || element == Transition.Outside ? Free : tiers[element];

    /// <summary>The sum of the amounts of each rank, lowest rank first.</summary>
    public long[] CountsOf(ReadOnlySpan<long> amounts)
    {
        var counts = new long[TopTier];
        for (var element = 0; element < (tiers?.Length ?? 0); element++)
            Tally(counts, element, amounts[element]);
        return counts;
    }

    public void Tally(long[] counts, int element, long units) => TallyTier(counts, TierOf(element), units);

    public static void TallyTier(long[] counts, int tier, long units)
    {
        if (tier != Free)
            counts[^tier] = checked(counts[^tier] + units);
    }
}
