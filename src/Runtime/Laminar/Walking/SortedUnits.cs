using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MConvex.Solvers;

namespace MConvex.Laminar.Walking;

/// <summary>Units that are added with their costs and then sorted, by radix. Equal ones keep their order.</summary>
/// <typeparam name="TCost"><see cref="long"/> or <see cref="double"/>, whose bits can be put in the order of their values.</typeparam>
internal sealed class SortedUnits<TCost>(int capacity)
    where TCost : struct, INumber<TCost>
{
    private const int DigitBits = 11;
    private const int DigitMask = (1 << DigitBits) - 1;

    private Entry[] entries = GC.AllocateUninitializedArray<Entry>(capacity);
    private int count;
    private long least = long.MaxValue;
    private long greatest = long.MinValue;

    public (int Element, TCost Cost) this[int position] =>
        (entries[position].Element, Unsafe.BitCast<long, TCost>(Reorder(entries[position].Key)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int element, TCost cost)
    {
        // Adding 0 turns a negative zero into the positive one, so that the two tie.
        var key = Reorder(Unsafe.BitCast<TCost, long>(cost + TCost.Zero));
        entries[count++] = new Entry(key, element);
        (least, greatest) = (Math.Min(least, key), Math.Max(greatest, key));
    }

    public void Sort(SolveContext context)
    {
        var spare = GC.AllocateUninitializedArray<Entry>(count);
        Span<int> starts = stackalloc int[DigitMask + 1];
        for (var shift = 0; shift < 64 && (ulong)(greatest - least) >> shift > 0; shift += DigitBits)
        {
            context.Pulse();
            Distribute(entries.AsSpan(0, count), spare, starts, least, shift);
            (entries, spare) = (spare, entries);
        }
    }

    private static void Distribute(ReadOnlySpan<Entry> from, Span<Entry> to, Span<int> starts, long least, int shift)
    {
        starts.Clear();
        foreach (ref readonly var entry in from)
            starts[(int)((entry.Key - least) >>> shift) & DigitMask]++;
        var next = 0;
        foreach (ref var start in starts)
            (start, next) = (next, next + start);
        foreach (ref readonly var entry in from)
            to[starts[(int)((entry.Key - least) >>> shift) & DigitMask]++] = entry;
    }

    /// <summary>The bits of negative doubles run backwards. Doing this twice undoes it.</summary>
    private static long Reorder(long bits) => Costs<TCost>.IsDouble ? bits ^ ((bits >> 63) >>> 1) : bits;

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Entry(long Key, int Element);
}
