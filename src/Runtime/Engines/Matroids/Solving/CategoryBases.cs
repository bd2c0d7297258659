using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// The cheapest basis of each category on its own. Any other element closes a circuit with cheaper ones of its own, one
/// of which can stand in for it, so no point of a front needs it. That leaves at most r elements a category at rank r.
/// </summary>
internal sealed class CategoryBases<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly int[][] bases;

    // By end, from the outside on.
    private readonly TCost[] levels;

    /// <param name="order">All the ends.</param>
    /// <param name="objective">Their categories.</param>
    /// <param name="set">An empty set to work in, which is left empty.</param>
    public CategoryBases(CostOrder<TCost> order, Objective objective, PaddedSet set)
    {
        var categories = Array.ConvertAll(order.Ends, objective.CategoryOf);
        bases = new int[objective.RankCount + 1][];
        levels = new TCost[categories.Length + 1];
        for (var category = objective.Free; category >= 0; category--)
        {
            for (var place = 0; place < categories.Length && !set.IsFull; place++)
            {
                if (categories[place] == category && set.TryAdd(order.Ends[place]))
                    LevelOf(order.Ends[place]) = order.Levels[place];
            }

            bases[category] = set.Members.ToArray();
            set.ShrinkTo(0);
        }
    }

    /// <summary>The ends of all the bases, with none fixed.</summary>
    public Minor Whole => new(bases);

    /// <summary>The basis of one category, cheapest end first.</summary>
    public ReadOnlySpan<int> Of(int category) => bases[category];

    /// <summary>The ends of all the bases, cheapest first and equals by <see cref="TieBreak"/>.</summary>
    public int[] CheapestFirst(SolveContext context)
    {
        int[] ends = [.. Enumerable.Reverse(bases).SelectMany(basis => basis)];
        var order = RadixSort<TCost>.Order(Array.ConvertAll(ends, end => LevelOf(end)), context);
        return Array.ConvertAll(order, place => ends[place]);
    }

    /// <summary>
    /// A price by which to order swaps, in agreement with the order of the ends whatever the rounding.
    /// </summary>
    public TCost PriceOf(Transition swap) => Costs<TCost>.Between(LevelOf(swap.Leaving), LevelOf(swap.Entering)).Amount;

    /// <summary>The cost of an end, made exactly equal to those that differ from it only by rounding.</summary>
    public ref TCost LevelOf(int end) => ref levels[end - Transition.Outside];
}
