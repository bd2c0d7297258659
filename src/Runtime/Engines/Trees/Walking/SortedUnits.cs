using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>Runs of units, each radix-sorted by cost. Equal units keep the order of their elements.</summary>
/// <typeparam name="TCost"><see cref="long"/> or <see cref="double"/>, whose bits can be put in order.</typeparam>
internal sealed class SortedUnits<TCost>(
    long[] point, LaminarTree tree, TermEvaluator<TCost> terms, Objective objective, int capacity)
    where TCost : struct, INumber<TCost>
{
    private readonly RadixSort<TCost> sort = new(capacity, terms.Context);
    private readonly CostChange<TCost>[] sweep = new CostChange<TCost>[64];
    private PricedItem<TCost>[] entries = Scratch.Take<PricedItem<TCost>>(capacity);
    private int count;

    public (int Element, TCost Cost) this[int position] => (entries[position].Item, entries[position].Cost);

    public void Prefetch(int position) => Cache.Prefetch(entries, position);

    /// <summary>Prices and sorts the units that take a group's own elements of one category to their limits.</summary>
    public (int Start, int End) AddRun(int group, int category, long[] limits)
    {
        var start = count;
        foreach (var element in tree.ChildrenOf(group))
        {
            if (element < tree.ElementCount && objective.CategoryOf(element) == category)
                AddUnits(element, limits[element]);
        }

        sort.Sort(entries.AsSpan(start..count));
        return (start, count);
    }

    /// <summary>Leaves its room to a later solve. No unit may be read after this.</summary>
    public void Release()
    {
        sort.Release();
        Scratch.GiveBack(ref entries);
    }

    private void AddUnits(int element, long limit)
    {
        var amount = point[element];
        var direction = Math.Sign(limit - point[element]);
        CostChange<TCost> back = new() { Amount = Costs<TCost>.Blocked };
        while (amount != limit)
        {
            var marginals = sweep.AsSpan(0, (int)Math.Min(sweep.Length, Math.Abs(limit - amount)));
            terms.Sweep(element, amount, direction, marginals);
            foreach (var on in marginals)
            {
                // Sorting would hide a marginal that is out of order, so each is checked against the one before.
                terms.RequireConvexAt(element, amount, 1, direction < 0 ? on : back, direction < 0 ? back : on);
                entries[count++] = new PricedItem<TCost>(element, on.Amount);
                amount += direction;
                back = on with { Amount = -on.Amount };
            }
        }
    }
}
