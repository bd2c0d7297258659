using System.Numerics;
using MConvex.Core;
using MConvex.Model;
using MConvex.Search;

namespace MConvex.Engines.Matroids;

/// <summary>
/// The cheapest basis of each tier on its own. Any other element closes a circuit with cheaper ones of its tier, one of
/// which can stand in for it, so no point of a front needs it. That leaves at most r elements a tier at rank r.
/// </summary>
internal sealed class CategoryBases<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly int[][] bases;

    // By end, from the outside on.
    private readonly TCost[] levels;

    /// <param name="order">All the ends.</param>
    /// <param name="objective">Their tiers.</param>
    /// <param name="set">An empty set to work in, which is left empty.</param>
    public CategoryBases(CostOrder<TCost> order, Objective objective, PaddedSet set)
    {
        var tiers = Array.ConvertAll(order.Ends, objective.TierOf);
        bases = new int[objective.TopTier + 1][];
        levels = new TCost[tiers.Length + 1];
        for (var tier = 0; tier < bases.Length; tier++)
        {
            for (var place = 0; place < tiers.Length && !set.IsFull; place++)
            {
                if (tiers[place] == tier && set.TryAdd(order.Ends[place]))
                    LevelOf(order.Ends[place]) = order.Levels[place];
            }

            bases[tier] = set.Members.ToArray();
            set.ShrinkTo(0);
        }
    }

    /// <summary>The basis of one tier, cheapest end first.</summary>
    public ReadOnlySpan<int> Of(int tier) => bases[tier];

    /// <summary>The ends of all the bases, cheapest first and equals by <see cref="TieBreak"/>.</summary>
    public int[] CheapestFirst()
    {
        int[] ends = [.. bases.SelectMany(basis => basis)];
        return Array.ConvertAll(StableSort.Order(Array.ConvertAll(ends, end => LevelOf(end))), place => ends[place]);
    }

    /// <summary>
    /// A price by which to order swaps, in agreement with the order of the ends whatever the rounding.
    /// </summary>
    public TCost PriceOf(Transition swap) => Costs<TCost>.Between(LevelOf(swap.Leaving), LevelOf(swap.Entering)).Amount;

    private ref TCost LevelOf(int end) => ref levels[end - Transition.Outside];
}
