using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MConvex.Runtime.Core;

/// <summary>An item with a cost, held as a number whose bits are ordered as the costs are.</summary>
/// <typeparam name="TCost"><see cref="long"/> or <see cref="double"/>.</typeparam>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly struct PricedItem<TCost>(int item, TCost cost)
    where TCost : struct, INumber<TCost>
{
    // Adding 0 turns a negative zero into the positive one, so that the two tie.
    public long Key { get; } = Reorder(Unsafe.BitCast<TCost, long>(cost + TCost.Zero));

    public int Item { get; } = item;

    public TCost Cost => Unsafe.BitCast<long, TCost>(Reorder(Key));

    /// <summary>The bits of negative doubles run backwards. Doing this twice undoes it.</summary>
    private static long Reorder(long bits) => Costs<TCost>.IsDouble ? bits ^ ((bits >> 63) >>> 1) : bits;
}

/// <summary>
/// Sorts items by cost in linear time, and keeps equals in their order. One instance sorts many runs in the same room.
/// </summary>
/// <param name="longestRun">No run is longer than this.</param>
/// <param name="context">Can cancel the sort between passes.</param>
internal sealed class RadixSort<TCost>(int longestRun, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    private const int LeastDigitBits = 4;
    private const int MostDigitBits = 11;

    private readonly Buckets?[] bucketsByBits = new Buckets?[MostDigitBits + 1];
    private PricedItem<TCost>[] spare = [];

    /// <summary>The positions of costs of any type, cheapest first and equals in their order.</summary>
    public static int[] Order(TCost[] costs, SolveContext context)
    {
        // A decimal does not fit a key, and a short list is not worth the buckets.
        if (typeof(TCost) == typeof(decimal) || costs.Length < 1 << MostDigitBits)
            return [.. Enumerable.Range(0, costs.Length).OrderBy(position => costs[position])];
        var items = GC.AllocateUninitializedArray<PricedItem<TCost>>(costs.Length);
        for (var position = 0; position < costs.Length; position++)
            items[position] = new PricedItem<TCost>(position, costs[position]);
        new RadixSort<TCost>(items.Length, context).Sort(items);
        return Array.ConvertAll(items, item => item.Item);
    }

    public void Sort(Span<PricedItem<TCost>> run)
    {
        if (run.Length < 2)
            return;

        // Keys count from the least, so the high digits that all of them share take no pass.
        var least = long.MaxValue;
        var greatest = long.MinValue;
        foreach (ref readonly var item in run)
        {
            least = Math.Min(least, item.Key);
            greatest = Math.Max(greatest, item.Key);
        }

        // Runs tend to be of one size, so a little more room saves allocating it again for the next.
        if (spare.Length < run.Length)
        {
            Release();
            spare = Scratch.Take<PricedItem<TCost>>((int)Math.Min(longestRun, run.Length * 9L / 8));
        }

        // A digit has about as many values as the run has items, so that counting them is no more work than moving.
        var bits = Math.Clamp(BitOperations.Log2((uint)run.Length) + 2, LeastDigitBits, MostDigitBits);
        var from = run;
        var to = spare.AsSpan(0, run.Length);
        for (var shift = 0; shift < 64 && (greatest - least) >>> shift != 0; shift += bits)
        {
            Distribute(from, to, least, shift, bits);
            context.Checkpoint();
            var sorted = to;
            to = from;
            from = sorted;
        }

        if (from != run)
            from.CopyTo(run);
    }

    /// <summary>Leaves its room to a later sort.</summary>
    public void Release() => Scratch.GiveBack(ref spare);

    private void Distribute(Span<PricedItem<TCost>> from, Span<PricedItem<TCost>> to, long least, int shift, int bits)
    {
        var mask = (1 << bits) - 1;
        bucketsByBits[bits] ??= new Buckets(1 << bits);
        var buckets = bucketsByBits[bits].GetValueOrDefault();
        buckets.Clear();
        foreach (ref readonly var item in from)
            buckets.Count((int)((item.Key - least) >>> shift) & mask);
        buckets.Arrange();
        foreach (ref readonly var item in from)
            to[buckets.Claim((int)((item.Key - least) >>> shift) & mask)] = item;
    }
}
