using MConvex.Solvers;

namespace MConvex.Storage;

/// <summary>The first solution of a front and the changes that lead to each later point.</summary>
internal sealed class MoveLog(long[] first, int pointCapacity, int entryCapacity)
{
    // A point differs from the one before by fewer units than the log has entries, so an int holds them.
    private (int Element, int Units)[] entries = GC.AllocateUninitializedArray<(int, int)>(entryCapacity);
    private int[] ends = GC.AllocateUninitializedArray<int>(pointCapacity);

    public long[] First { get; } = first;

    public int PointCount { get; private set; }

    public int EntryCount { get; private set; }

    public bool HasRoomFor(int deltas) => PointCount < ends.Length && EntryCount + deltas <= entries.Length;

    public void Grow(int points, int entryCount)
    {
        Array.Resize(ref ends, points);
        Array.Resize(ref entries, entryCount);
    }

    public void Append(ReadOnlySpan<Delta> deltas)
    {
        foreach (var (element, units) in deltas)
            entries[EntryCount++] = (element, checked((int)units));
        ends[PointCount++] = EntryCount;
    }

    /// <summary>The changes that lead to a point from the one before.</summary>
    public ReadOnlySpan<(int Element, int Units)> StepTo(int point) =>
        entries.AsSpan((point == 0 ? 0 : ends[point - 1])..ends[point]);

    /// <summary>All the changes from the first point to this one.</summary>
    public ReadOnlySpan<(int Element, int Units)> WayTo(int point) => entries.AsSpan(0, ends[point]);

    public Delta[] DeltasAt(int point) =>
        Array.ConvertAll(StepTo(point).ToArray(), entry => new Delta(entry.Element, entry.Units));
}
