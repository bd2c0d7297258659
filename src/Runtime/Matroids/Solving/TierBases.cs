using System.Numerics;
using MConvex.Solvers;

namespace MConvex.Matroids;

/// <summary>
/// The cheapest basis of each tier on its own. Any other element closes a circuit with cheaper ones of its tier, one of
/// which can stand in for it, so no point of a front needs it. That leaves at most r elements a tier at rank r.
/// </summary>
internal sealed class TierBases<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly int[][] bases;
    private readonly Dictionary<int, TCost> levels = [];

    /// <param name="order">All the ends.</param>
    /// <param name="objective">Their tiers.</param>
    /// <param name="set">An empty set to work in, which is left empty.</param>
    public TierBases(CostOrder<TCost> order, Objective objective, PaddedSet set)
    {
        var places = new List<int>();
        bases = new int[objective.TopTier + 1][];
        for (var tier = 0; tier < bases.Length; tier++)
        {
            for (var place = 0; place < order.Ends.Length && !set.IsFull; place++)
            {
                if (objective.TierOf(order.Ends[place]) == tier && set.TryAdd(order.Ends[place]))
                    places.Add(place);
            }

            bases[tier] = set.Members.ToArray();
            set.ShrinkTo(0);
        }

        places.Sort();
        CheapestFirst = [.. places.Select(place => order.Ends[place])];
        foreach (var place in places)
            levels[order.Ends[place]] = order.Levels[place];
    }

    /// <summary>The ends of all the bases.</summary>
    public int[] CheapestFirst { get; }

    /// <summary>The basis of one tier, cheapest end first.</summary>
    public ReadOnlySpan<int> Of(int tier) => bases[tier];

    /// <summary>A price by which to order swaps. It agrees with the order of the ends even where rounding does not.</summary>
    public TCost PriceOf(Transition swap) => Costs<TCost>.Between(levels[swap.Leaving], levels[swap.Entering]).Amount;
}
