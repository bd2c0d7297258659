using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MConvex.Core;
using MConvex.Engines.Trees.Structure;
using MConvex.Model;
using MConvex.Model.Terms;

namespace MConvex.Engines.Trees.Walking;

/// <summary>Runs of units, each radix-sorted by cost. Equal units keep the order of their elements.</summary>
/// <typeparam name="TCost"><see cref="long"/> or <see cref="double"/>, whose bits can be put in order.</typeparam>
internal sealed class SortedUnits<TCost>(
    long[] point, LaminarTree tree, TermEvaluator<TCost> terms, Objective objective, int capacity)
    where TCost : struct, INumber<TCost>
{
    private const int MostDigitBits = 11;

    private readonly Entry[] entries = GC.AllocateUninitializedArray<Entry>(capacity);
    private readonly int[] starts = new int[1 << MostDigitBits];
    private readonly CostChange<TCost>[] sweep = new CostChange<TCost>[64];
    private Entry[] spare = [];
    private int count;

    public (int Element, TCost Cost) this[int position] =>
        (entries[position].Element, Unsafe.BitCast<long, TCost>(Reorder(entries[position].Key)));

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

        if (count - start > 1)
            Sort(entries.AsSpan(start..count));
        return (start, count);
    }

    /// <summary>The bits of negative doubles run backwards. Doing this twice undoes it.</summary>
    private static long Reorder(long bits) => Costs<TCost>.IsDouble ? bits ^ ((bits >> 63) >>> 1) : bits;

    private static void Distribute(ReadOnlySpan<Entry> from, Span<Entry> to, Span<int> starts, long least, int shift)
    {
        var mask = starts.Length - 1;
        starts.Clear();
        foreach (ref readonly var entry in from)
            starts[(int)((entry.Key - least) >>> shift) & mask]++;
        var next = 0;
        foreach (ref var start in starts)
            (start, next) = (next, next + start);
        foreach (ref readonly var entry in from)
            to[starts[(int)((entry.Key - least) >>> shift) & mask]++] = entry;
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
                terms.RequireConvexAt(element, amount, 1, direction < 0 ? on : back, direction < 0 ? back : on);

                // Adding 0 turns a negative zero into the positive one, so that the two tie.
                entries[count++] = new Entry(Reorder(Unsafe.BitCast<TCost, long>(on.Amount + TCost.Zero)), element);
                amount = amount + direction;
                back = on with { Amount = -on.Amount };
            }
        }
    }

    private void Sort(Span<Entry> run)
    {
        var least = long.MaxValue;
        var greatest = long.MinValue;
        foreach (ref readonly var entry in run)
        {
            least = Math.Min(least, entry.Key);
            greatest = Math.Max(greatest, entry.Key);
        }

        if (spare.Length < run.Length)
            spare = GC.AllocateUninitializedArray<Entry>((int)Math.Min(entries.Length, run.Length * 9L / 8));

        // A digit has about as many values as the run has units, so that counting them is no more work than moving.
        var bits = Math.Clamp(BitOperations.Log2((uint)run.Length) + 2, 4, MostDigitBits);
        var from = run;
        var to = spare.AsSpan(0, run.Length);
        for (var shift = 0; shift < 64 && (greatest - least) >>> shift != 0; shift += bits)
        {
            Distribute(from, to, starts.AsSpan(0, 1 << bits), least, shift);
            terms.Context.Checkpoint();
            var sorted = to;
            to = from;
            from = sorted;
        }

        if (from != run)
            from.CopyTo(run);
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Entry(long Key, int Element);
}
