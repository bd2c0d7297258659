using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// The points given to a verifier, kept as the points at which each end comes or goes. The ends are the items and then
/// blanks, which cost nothing and fill each solution up to the greatest size. It checks the claimed costs and counts.
/// </summary>
internal sealed class ClaimedFront<TCost>(LinearMatroid<TCost> matroid, Objective counted, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    private readonly List<int>?[] flips = new List<int>?[matroid.ItemCosts.Length + matroid.MaxSize - matroid.MinSize];
    private readonly SolutionReader reader = new(matroid.ItemCosts.Length);
    private readonly long[] counts = new long[counted.RankCount];
    private readonly List<CostChange<TCost>> prices = [];

    // A cost along a front is a running sum, so it carries the rounding of items that have left.
    private readonly double costScale = TieBreak.NoiseAllowance(matroid.ItemCosts.Length)
        * matroid.ItemCosts.Select(cost => Costs<TCost>.ScaleOf(TCost.Zero, cost)).DefaultIfEmpty().Max();

    private CostSum<TCost> cost;
    private int size;
    private int blanks;

    /// <summary>The number of points whose claims hold.</summary>
    public int Count => prices.Count;

    public long LastCount { get; private set; }

    /// <summary>What a point costs more than the one before, or nothing for the first.</summary>
    public CostChange<TCost> PriceAt(int index) => index == 0 ? default : prices[index];

    public bool Holds(int end, int index) => FlipsUpTo(end, index) % 2 == 1;

    public bool Changes(int end, int first, int last) => FlipsUpTo(end, first) != FlipsUpTo(end, last);

    public long[] AmountsAt(int index) => [.. reader.Amounts.Select((_, item) => Holds(item, index) ? 1L : 0)];

    /// <summary>Adds a point, or says what is false about it, after which no more may be added.</summary>
    public string? Add(TCost claimedCost, long claimedCount, Allocation solution)
    {
        if (solution.Count != reader.Amounts.Length || !TryMoveTo(solution, out var price))
            return "is not feasible";
        var error = Costs<TCost>.Between(cost.Value, claimedCost);
        var scale = Math.Max(error.Scale * TieBreak.NoiseAllowance(reader.Amounts.Length), costScale);
        if (!TCost.IsFinite(claimedCost) || context.Sign(error with { Scale = scale }) != 0)
            return $"claims a cost of {Text.Number(claimedCost)}, but costs {Text.Number(cost.Value)}";
        if (FrontFaults.OfCount(claimedCount, counts.Sum(), Count == 0 ? null : LastCount) is { } fault)
            return fault;
        LastCount = claimedCount;
        prices.Add(price);
        return null;
    }

    private bool TryMoveTo(Allocation solution, out CostChange<TCost> price)
    {
        price = default;
        foreach (var (item, units) in reader.MoveTo(solution))
        {
            if (reader.Amounts[item] is not (0 or 1))
                return false;
            var term = matroid.Price(units > 0 ? new(Transition.Outside, item) : new(item, Transition.Outside));
            price += term;
            cost.Add(term.Amount);
            counted.Tally(counts, item, units);
            size += (int)units;
            Flip(item);
        }

        if (size < matroid.MinSize || size > matroid.MaxSize)
            return false;
        while (size + blanks < matroid.MaxSize)
            Flip(reader.Amounts.Length + blanks++);
        while (size + blanks > matroid.MaxSize)
            Flip(reader.Amounts.Length + --blanks);
        return true;
    }

    private void Flip(int end) => (flips[end] ??= []).Add(Count);

    private int FlipsUpTo(int end, int index)
    {
        var place = flips[end]?.BinarySearch(index) ?? ~0;
        return place >= 0 ? place + 1 : ~place;
    }
}
