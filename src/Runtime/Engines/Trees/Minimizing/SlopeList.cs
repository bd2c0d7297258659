using System.Runtime.InteropServices;

namespace MConvex.Runtime.Engines.Trees.Minimizing;

/// <summary>Some consecutive units that each cost the same.</summary>
internal readonly record struct Piece(long Length, double Slope);

/// <summary>
/// A convex piecewise-linear function, as its pieces in the order of their slopes. It is a B-tree, so each piece that
/// is inserted or added takes O(log n), and a short list is one flat array.
/// </summary>
internal sealed class SlopeList
{
    private const int MostEntries = 32;

    private List<Entry> entries = [];

    public long Length { get; private set; }

    /// <summary>Puts a piece where its slope belongs, and tells how many units come before it.</summary>
    public long Insert(Piece piece)
    {
        var before = Insert(entries, piece);
        Length += piece.Length;
        Deepen();
        return before;
    }

    /// <summary>Keeps so many units, after skipping some.</summary>
    public void Clip(long skipped, long kept)
    {
        DropFirst(entries, skipped);
        DropLast(entries, Length - skipped - kept);
        Length = kept;
    }

    /// <summary>Adds a function of the same length, unit by unit.</summary>
    public void Add(ReadOnlySpan<Piece> pieces)
    {
        Piece current = default;
        Add(entries, ref current, ref pieces);
        Deepen();
    }

    public void CopyTo(List<Piece> pieces) => CopyTo(entries, pieces);

    private static long Insert(List<Entry> list, Piece piece)
    {
        var own = CollectionsMarshal.AsSpan(list);
        var before = 0L;
        var place = 0;
        while (place < own.Length && own[place].Slope <= piece.Slope)
            before += own[place++].Length;

        if (own is [] or [{ Inner: null }, ..])
        {
            if (place > 0 && own[place - 1].Slope == piece.Slope)
                own[place - 1].Length += piece.Length;
            else
                list.Insert(place, new Entry { Length = piece.Length, Slope = piece.Slope });
            return before;
        }

        // It goes into the last inner list that does not start steeper, or else into the first.
        if (place > 0)
            before -= own[--place].Length;
        before += Insert(Open(ref own[place]), piece);
        own[place].Length += piece.Length;
        Mend(list, place);
        return before;
    }

    /// <param name="list">What to add to.</param>
    /// <param name="current">What is left of the piece at hand.</param>
    /// <param name="later">The pieces after it.</param>
    private static void Add(List<Entry> list, ref Piece current, ref ReadOnlySpan<Piece> later)
    {
        for (var place = 0; place < list.Count;)
        {
            if (current.Length == 0)
            {
                current = later[0];
                later = later[1..];
            }

            var own = CollectionsMarshal.AsSpan(list);
            place += RaiseWithin(own[place..], ref current);
            if (place == own.Length || current.Length == 0)
                continue;

            // The piece ends inside this entry.
            var cut = own[place];
            if (cut.Inner is null)
            {
                own[place].Length = current.Length;
                list.Insert(place + 1, cut with { Length = cut.Length - current.Length });
            }
            else
            {
                Add(Open(ref own[place]), ref current, ref later);
                place = Mend(list, place) + 1;
            }
        }
    }

    /// <summary>Adds a piece to the first entries that lie wholly within it, and tells how many those are.</summary>
    private static int RaiseWithin(Span<Entry> entries, ref Piece piece)
    {
        var (left, slope) = piece;
        var count = 0;
        for (; count < entries.Length && entries[count].Length <= left; count++)
        {
            entries[count].Raise(slope);
            left -= entries[count].Length;
        }

        piece = new Piece(left, slope);
        return count;
    }

    private static void DropFirst(List<Entry> list, long units)
    {
        var count = 0;
        while (units > 0 && list[count].Length <= units)
            units -= list[count++].Length;
        list.RemoveRange(0, count);
        if (units == 0)
            return;
        ref var first = ref CollectionsMarshal.AsSpan(list)[0];
        first.Length -= units;
        if (first.Inner is null)
            return;
        DropFirst(Open(ref first), units);
        Mend(list, 0);
    }

    private static void DropLast(List<Entry> list, long units)
    {
        while (units > 0 && list[^1].Length <= units)
        {
            units -= list[^1].Length;
            list.RemoveAt(list.Count - 1);
        }

        if (units == 0)
            return;
        ref var last = ref CollectionsMarshal.AsSpan(list)[^1];
        last.Length -= units;
        if (last.Inner is { } inner)
            DropLast(inner, units);
    }

    private static void CopyTo(List<Entry> list, List<Piece> pieces)
    {
        foreach (ref var entry in CollectionsMarshal.AsSpan(list))
        {
            if (entry.Inner is null)
                pieces.Add(new Piece(entry.Length, entry.Slope));
            else
                CopyTo(Open(ref entry), pieces);
        }
    }

    /// <summary>An inner list, once it has what was added to all of it.</summary>
    private static List<Entry> Open(ref Entry entry)
    {
        var pending = entry.Pending;
        entry.Pending = 0;
        foreach (ref var inner in pending == 0 ? [] : CollectionsMarshal.AsSpan(entry.Inner))
            inner.Raise(pending);
        return entry.Inner!;
    }

    /// <summary>
    /// Takes in a change to an open inner list, and halves it if it is too long. Returns where it ends.
    /// </summary>
    private static int Mend(List<Entry> list, int place)
    {
        ref var entry = ref CollectionsMarshal.AsSpan(list)[place];
        var inner = entry.Inner!;
        entry.Slope = inner[0].Slope;
        if (inner.Count <= MostEntries)
            return place;

        var later = inner[(inner.Count / 2)..];
        var length = later.Sum(moved => moved.Length);
        CollectionsMarshal.SetCount(inner, inner.Count / 2);
        entry.Length -= length;
        list.Insert(place + 1, new Entry { Length = length, Slope = later[0].Slope, Inner = later });
        return place + 1;
    }

    private void Deepen()
    {
        if (entries.Count <= MostEntries)
            return;
        entries = [new Entry { Length = Length, Inner = entries }];
        Mend(entries, 0);
    }

    /// <summary>A piece, or an inner list with its whole length and its first slope.</summary>
    private struct Entry
    {
        public long Length;
        public double Slope;
        public List<Entry>? Inner;

        /// <summary>What has yet to be added to the slopes of the inner list.</summary>
        public double Pending;

        public void Raise(double slope)
        {
            Slope += slope;
            Pending += slope;
        }
    }
}
