using System.Runtime.CompilerServices;

namespace MConvex.Runtime.Engines.Trees.Minimizing;

/// <summary>Some consecutive units that each cost the same.</summary>
internal readonly record struct Piece(long Length, double Slope);

/// <summary>
/// Convex piecewise-linear functions, each a list of pieces in the order of their slopes. A list is a treap, named by
/// its root, so each operation takes O(log n). All lists share one array.
/// </summary>
internal sealed class SlopeLists
{
    public const int Empty = 0;

    // The roots of lists that are no longer needed.
    private readonly Stack<int> dropped = new();
    private Entry[] entries = new Entry[64];
    private int used = 1;
    private uint random = 1;

    /// <summary>Puts a piece where its slope belongs, and tells how many units come before it.</summary>
    public long Insert(ref int list, Piece piece)
    {
        var before = 0L;
        list = Insert(list, Create(piece), ref before);
        return before;
    }

    /// <summary>Keeps so many units, after skipping some.</summary>
    public void Clip(ref int list, long skipped, long kept)
    {
        Drop(SplitOff(ref list, skipped));
        var middle = SplitOff(ref list, kept);
        Drop(list);
        list = middle;
    }

    /// <summary>Adds a function of the same length, unit by unit.</summary>
    public void Add(ref int list, ReadOnlySpan<Piece> pieces)
    {
        var done = Empty;
        foreach (var (length, slope) in pieces)
        {
            var part = SplitOff(ref list, length);
            Raise(part, slope);
            done = Concatenate(done, part);
        }

        list = done;
    }

    /// <summary>Appends the pieces of a list in order, and drops it.</summary>
    public void Drain(int list, List<Piece> pieces)
    {
        Collect(list, pieces);
        Drop(list);
    }

    private void Collect(int list, List<Piece> pieces)
    {
        if (list == Empty)
            return;
        ref var entry = ref Open(list);
        Collect(entry.Left, pieces);
        pieces.Add(new Piece(entry.Length, entry.Slope));
        Collect(entry.Right, pieces);
    }

    private int Insert(int list, int added, ref long before)
    {
        if (list == Empty)
            return added;
        ref var entry = ref Open(list);
        ref var piece = ref entries[added];
        entry.Total += piece.Length;
        if (piece.Slope < entry.Slope)
        {
            entry.Left = Insert(entry.Left, added, ref before);
            return entries[entry.Left].Priority > entry.Priority ? Rotate(list, ref entry.Left, ref piece.Right) : list;
        }

        before += entries[entry.Left].Total + entry.Length;
        if (piece.Slope == entry.Slope)
        {
            entry.Length += piece.Length;
            Drop(added);
            return list;
        }

        entry.Right = Insert(entry.Right, added, ref before);
        return entries[entry.Right].Priority > entry.Priority ? Rotate(list, ref entry.Right, ref piece.Left) : list;
    }

    /// <summary>Lifts a child above its parent, which takes over the child's inner subtree.</summary>
    private int Rotate(int parent, ref int child, ref int inner)
    {
        var lifted = child;
        child = inner;
        inner = parent;
        entries[lifted].Total = entries[parent].Total;
        AddUp(ref entries[parent]);
        return lifted;
    }

    /// <summary>Takes the first units of a list as a list of their own.</summary>
    private int SplitOff(ref int list, long units)
    {
        Piece remainder = default;
        Split(list, units, out var first, out list, ref remainder);
        if (remainder.Length > 0)
            list = Concatenate(Create(remainder), list);
        return first;
    }

    private void Split(int list, long units, out int first, out int rest, ref Piece remainder)
    {
        if (units == 0 || units == entries[list].Total)
        {
            first = units == 0 ? Empty : list;
            rest = units == 0 ? list : Empty;
            return;
        }

        ref var entry = ref Open(list);
        var own = units - entries[entry.Left].Total;
        if (own <= 0)
        {
            Split(entry.Left, units, out first, out entry.Left, ref remainder);
            entry.Total -= units + remainder.Length;
            rest = list;
            return;
        }

        if (own < entry.Length)
        {
            remainder = new Piece(entry.Length - own, entry.Slope);
            entry.Length = own;
        }

        Split(entry.Right, own - entry.Length, out entry.Right, out rest, ref remainder);
        entry.Total = units;
        first = list;
    }

    private int Concatenate(int first, int second)
    {
        if (first == Empty || second == Empty)
            return first == Empty ? second : first;
        var total = entries[first].Total + entries[second].Total;
        var root = entries[first].Priority > entries[second].Priority ? first : second;
        ref var entry = ref Open(root);
        if (root == first)
            entry.Right = Concatenate(entry.Right, second);
        else
            entry.Left = Concatenate(first, entry.Left);
        entry.Total = total;
        return root;
    }

    /// <summary>May move the array, so no reference into it may be held across this.</summary>
    private int Create(Piece piece)
    {
        if (dropped.TryPop(out var place))
        {
            Drop(entries[place].Left);
            Drop(entries[place].Right);
        }
        else
        {
            if (used == entries.Length)
                Array.Resize(ref entries, checked(2 * used));
            place = used++;
        }

        // A linear congruential generator, so that every run is the same. The empty list has the least priority.
        random = (random * 1664525) + 1013904223;
        entries[place] = new Entry { Length = piece.Length, Total = piece.Length, Slope = piece.Slope, Priority = random };
        return place;
    }

    private void Drop(int list)
    {
        if (list != Empty)
            dropped.Push(list);
    }

    /// <summary>The root of a list, once its subtrees have what was added to them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Entry Open(int list)
    {
        ref var entry = ref entries[list];
        Raise(entry.Left, entry.Pending);
        Raise(entry.Right, entry.Pending);
        entry.Pending = 0;
        return ref entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Raise(int list, double slope)
    {
        ref var entry = ref entries[list];
        entry.Slope += slope;
        entry.Pending += slope;
    }

    private void AddUp(ref Entry entry) => entry.Total = entries[entry.Left].Total + entry.Length + entries[entry.Right].Total;

    private struct Entry
    {
        public long Length;
        public double Slope;

        /// <summary>The length of the whole subtree, and what has yet to be added to the slopes below.</summary>
        public long Total;
        public double Pending;

        public int Left;
        public int Right;
        public uint Priority;
    }
}
