using MConvex.Runtime.Model;

namespace MConvex.Runtime.Results;

/// <summary>A front's first solution, and an entry for each unit that moves on the way to each later point.</summary>
internal sealed class MoveLog(long[] first, int pointCapacity, int entryCapacity)
{
    private Entry[] entries = GC.AllocateUninitializedArray<Entry>(entryCapacity);
    private int[] ends = GC.AllocateUninitializedArray<int>(pointCapacity);

    public long[] First { get; } = first;

    public int PointCount { get; private set; }

    public int EntryCount { get; private set; }

    public static long EntriesFor(ReadOnlySpan<Delta> deltas)
    {
        var count = 0L;
        foreach (var delta in deltas)
            count += Math.Abs(delta.Units);
        return count;
    }

    public void Grow(int points, int entryCount)
    {
        Array.Resize(ref ends, points);
        Array.Resize(ref entries, entryCount);
    }

    /// <summary>Adds a point, or leaves the log as it was if there is no room.</summary>
    public bool TryAppend(ReadOnlySpan<Delta> deltas)
    {
        var next = EntryCount;
        foreach (var (element, units) in deltas)
        {
            for (var left = Math.Abs(units); left > 0; left--)
            {
                if (next == entries.Length)
                    return false;
                entries[next++] = new Entry(units > 0 ? element : ~element);
            }
        }

        if (PointCount == ends.Length)
            return false;
        EntryCount = next;
        ends[PointCount++] = next;
        return true;
    }

    /// <summary>The changes that lead to a point from the one before.</summary>
    public ReadOnlySpan<Entry> StepTo(int point) => entries.AsSpan((point == 0 ? 0 : ends[point - 1])..ends[point]);

    /// <summary>All the changes from the first point to this one.</summary>
    public ReadOnlySpan<Entry> AllUpTo(int point) => entries.AsSpan(0, ends[point]);

    public Delta[] DeltasAt(int point)
    {
        var deltas = new List<Delta>();
        foreach (var (element, units) in StepTo(point))
        {
            if (deltas is [.., var last] && last.Element == element)
                deltas[^1] = last with { Units = last.Units + units };
            else
                deltas.Add(new Delta(element, units));
        }

        return [.. deltas];
    }

    /// <summary>The element that gains a unit, or the complement of the one that loses it.</summary>
    internal readonly struct Entry(int signed)
    {
        public void Deconstruct(out int element, out int units)
        {
            element = signed < 0 ? ~signed : signed;
            units = signed < 0 ? -1 : +1;
        }
    }
}
