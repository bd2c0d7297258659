using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model;

/// <summary>
/// The second objective, as a category for each element. Categories are numbered as ranks are, from 0 for the most
/// avoided, so each is also the index of its count. After them comes <see cref="Free"/>, which has no count.
/// </summary>
internal sealed class Objective
{
    /// <summary>The only ranked category of a 0/1 count.</summary>
    public const int Counted = 0;

    private readonly int[]? categories;

    private Objective(int[]? categories, int[] ranks, string[] names)
    {
        this.categories = categories;
        Ranks = ranks;
        RankCount = ranks.Length;
        Names = names;
    }

    /// <summary>Every element is free.</summary>
    public static Objective None { get; } = new(null, [], []);

    /// <summary>The ranks that occur, lowest first: one for each category but the free one.</summary>
    public int[] Ranks { get; }

    /// <summary>A heading for each count, in the order of <see cref="Ranks"/>.</summary>
    public string[] Names { get; }

    public int RankCount { get; }

    /// <summary>The last category, which holds the unranked elements and as a rule the outside.</summary>
    public int Free => RankCount;

    /// <summary>
    /// Today's plan, if the count is the moves from it. Those are no sum of amounts, so such an objective has no
    /// categories: see <see cref="Baseline.LinearTowards"/>.
    /// </summary>
    public Baseline? Baseline { get; private init; }

    /// <summary>
    /// Whether the outside is counted. It holds minus the total, so the count is minus the free amounts.
    /// </summary>
    public bool CountsOutside { get; private init; }

    /// <summary>What a 0/1 count is when all amounts are 0.</summary>
    public long Offset { get; private init; }

    /// <param name="isCounted">For each element, whether it counts.</param>
    /// <param name="name">A heading for the count.</param>
    /// <param name="countsOutside">Whether the outside counts.</param>
    /// <param name="offset">A constant to add.</param>
    public static Objective OfCount(
        bool[] isCounted, string name = "Count", bool countsOutside = false, long offset = 0) =>
        new(Array.ConvertAll(isCounted, counts => counts ? Counted : Counted + 1), [1], [name])
        {
            CountsOutside = countsOutside,
            Offset = offset,
        };

    public static Objective OfMoves(Baseline baseline) => new(null, [1], [Baseline.Heading]) { Baseline = baseline };

    public static Objective OfRanks(int?[] ranks, Func<int, string>? nameOf = null)
    {
        var occurring = ranks.OfType<int>().Distinct().Order().ToArray();
        var free = occurring.Length;
        return new(
            Array.ConvertAll(ranks, rank => rank is null ? free : Array.BinarySearch(occurring, rank.Value)),
            occurring,
            Array.ConvertAll(occurring, rank => nameOf?.Invoke(rank) ?? $"Rank {Text.Number(rank)}"));
    }

    public int CategoryOf(int element)
    {
        if (element == Transition.Outside)
            return CountsOutside ? Counted : Free;
        return categories is null ? Free : categories[element];
    }

    /// <summary>By how much a transition raises a 0/1 count: −1, 0 or +1.</summary>
    public int RiseOf(Transition transition) => CategoryOf(transition.Leaving) - CategoryOf(transition.Entering);

    /// <summary>The sum of the amounts of each rank, lowest rank first.</summary>
    public long[] CountsOf(ReadOnlySpan<long> amounts)
    {
        if (Baseline is not null)
            return [Baseline.MovesTo(amounts)];

        var counts = new long[RankCount];
        if (Offset != 0)
            counts[Counted] = Offset;
        for (var element = 0; element < (categories?.Length ?? 0); element++)
            Tally(counts, element, amounts[element]);
        return counts;
    }

    public void Tally(long[] counts, int element, long units) => TallyCategory(counts, CategoryOf(element), units);

    public void TallyCategory(long[] counts, int category, long units)
    {
        if (CountsOutside && category == Free)
            counts[Counted] = checked(counts[Counted] - units);
        else if (!CountsOutside && category != Free)
            counts[category] = checked(counts[category] + units);
    }
}
