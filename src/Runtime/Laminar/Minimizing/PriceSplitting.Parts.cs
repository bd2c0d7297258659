using System.Runtime.InteropServices;
using MConvex.Laminar.Structure;

namespace MConvex.Laminar.Minimizing;

// How parts are laid out: the first from the tree, and each later one from what a round leaves open.
internal sealed partial class PriceSplitting<TCost, TSum>
{
    private const int NoParent = -1;

    // The parts into which the current one falls.
    private readonly List<Part> pieces = [];

    /// <summary>The outside is one more element, holding minus the total, so everything sums to 0.</summary>
    private void Load(Ranges ranges, int open)
    {
        var (tree, slots) = (ranges.Tree, buffers[0]);
        var next = 0;
        slots[next++] = Open(Transition.Outside, slots.Length - 1, -ranges.Max[tree.Root], -ranges.Min[tree.Root]);
        for (var node = 0; node < tree.NodeCount; node++)
        {
            var (parent, min, max) = (tree.Parent[node] - tree.ElementCount + open, ranges.Min[node], ranges.Max[node]);
            if (node >= tree.ElementCount)
                slots[next++] = new Slot
                {
                    Parent = parent,
                    Low = TSum.CreateTruncating(min),
                    High = TSum.CreateTruncating(max),
                };
            else if (min < max)
                slots[next++] = Open(node, parent, min, max);
            else
                notes[parent].Settled += TSum.CreateTruncating(min);
        }

        slots[next] = new Slot { Parent = NoParent };
        pieces.Add(default);
        Regroup(new Part(0, 0, slots.Length, open), slots, notes);
    }

    private Slot Open(int element, int parent, long min, long max) => new()
    {
        Element = element,
        Parent = parent,
        Low = TSum.CreateTruncating(min),
        High = TSum.CreateTruncating(max),
        FirstMarginal = order.Marginal(element, min),
        LastMarginal = order.Marginal(element, max - 1),
    };

    /// <summary>Writes out each piece without its settled elements or groups of fewer than two children.</summary>
    private void Regroup(Part part, Span<Slot> slots, Span<Note> round)
    {
        var parts = CollectionsMarshal.AsSpan(pieces);
        var written = Allot(part, round, parts);
        for (var index = 0; index < part.Elements; index++)
        {
            ref var slot = ref slots[index];
            ref var parent = ref round[slot.Parent];
            if (slot.Low == slot.High)
            {
                Settle(slot);
                parent.Settled += slot.Low;
                continue;
            }

            ref var piece = ref parts[round[index].Piece];
            written[parent.Written = piece.Start + piece.Count++] = slot;
            piece.Elements++;
            parent.OpenChildren++;
        }

        for (var index = part.Elements; index < slots.Length; index++)
            RegroupGroup(slots[index], ref round[index], round, parts, written);

        foreach (var piece in parts)
        {
            foreach (ref var slot in written.AsSpan(piece.Start, Math.Max(0, piece.Count - 1)))
                slot.Parent = round[slot.Parent].Written - piece.Start;
            if (piece.Count > 1)
                pending.Push(piece);
            else if (piece.Count == 1)
                Settle(written[piece.Start]);
        }
    }

    /// <summary>Gives each piece its stretch, and returns their buffer. A single piece shrinks where it is.</summary>
    private Slot[] Allot(Part part, Span<Note> round, Span<Part> parts)
    {
        var (buffer, start) = (parts.Length == 1 ? part.Buffer : 1 - part.Buffer, part.Start);
        if (parts.Length > 1)
        {
            foreach (ref var note in round)
                parts[note.Piece].Count++;
        }

        foreach (ref var piece in parts)
            (piece, start) = (new Part(buffer, start, 0, 0), start + piece.Count);
        return buffers[buffer].Length > 0
            ? buffers[buffer]
            : buffers[buffer] = GC.AllocateUninitializedArray<Slot>(start);
    }

    private static void RegroupGroup(Slot slot, ref Note note, Span<Note> round, Span<Part> parts, Slot[] written)
    {
        (slot.Low, slot.High) = (slot.Low - note.Settled, slot.High - note.Settled);
        if (note.OpenChildren == 1)
        {
            ref var child = ref written[note.Written];
            (child.Low, child.High, child.Parent) =
                (TSum.Max(child.Low, slot.Low), TSum.Min(child.High, slot.High), slot.Parent);
        }
        else if (note.OpenChildren > 1)
        {
            written[note.Written = parts[note.Piece].Start + parts[note.Piece].Count++] = slot;
        }

        if (slot.Parent == NoParent)
            return;
        ref var parent = ref round[slot.Parent];
        parent.Settled += note.Settled;
        if (note.OpenChildren > 0)
            (parent.OpenChildren, parent.Written) = (parent.OpenChildren + 1, note.Written);
    }

    private void Settle(in Slot slot)
    {
        if (slot.Element != Transition.Outside)
            amounts[slot.Element] = long.CreateTruncating(slot.Low);
    }
}
