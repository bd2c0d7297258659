using System.Runtime.InteropServices;
using MConvex.Engines.Trees.Structure;
using MConvex.Model;

namespace MConvex.Engines.Trees.Minimizing;

// How parts are laid out: the first from the tree, and each later one from what a round leaves open.
internal sealed partial class PriceSplitting<TCost, TSum>
{
    private const int NoParent = -1;

    // The parts into which the current one falls.
    private readonly List<Part> pieces = [];

    /// <summary>The outside is one more element, holding minus the total, so everything sums to 0.</summary>
    private void Load(LaminarTree tree, Ranges ranges, int open)
    {
        var slots = buffers[0];
        var next = 0;
        slots[next++] = Open(Transition.Outside, slots.Length - 1, -ranges.Max[tree.Root], -ranges.Min[tree.Root]);
        for (var node = 0; node < tree.NodeCount; node++)
        {
            var parent = tree.Parent[node] - tree.ElementCount + open;
            var min = ranges.Min[node];
            var max = ranges.Max[node];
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
                states[parent].Settled += TSum.CreateTruncating(min);
        }

        slots[next] = new Slot { Parent = NoParent };
        pieces.Add(default);
        Regroup(new Part(0, 0, slots.Length, open), slots, states);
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
    private void Regroup(Part part, Span<Slot> slots, Span<RoundState> round)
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
    private Slot[] Allot(Part part, Span<RoundState> round, Span<Part> parts)
    {
        var buffer = parts.Length == 1 ? part.Buffer : 1 - part.Buffer;
        var start = part.Start;
        if (parts.Length > 1)
        {
            foreach (ref var state in round)
                parts[state.Piece].Count++;
        }

        foreach (ref var piece in parts)
            (piece, start) = (new Part(buffer, start, 0, 0), start + piece.Count);
        return buffers[buffer].Length > 0
            ? buffers[buffer]
            : buffers[buffer] = GC.AllocateUninitializedArray<Slot>(start);
    }

    private static void RegroupGroup(Slot slot, ref RoundState state, Span<RoundState> round, Span<Part> parts, Slot[] written)
    {
        slot.Low = slot.Low - state.Settled;
        slot.High = slot.High - state.Settled;
        if (state.OpenChildren == 1)
        {
            ref var child = ref written[state.Written];
            child.Low = TSum.Max(child.Low, slot.Low);
            child.High = TSum.Min(child.High, slot.High);
            child.Parent = slot.Parent;
        }
        else if (state.OpenChildren > 1)
        {
            written[state.Written = parts[state.Piece].Start + parts[state.Piece].Count++] = slot;
        }

        if (slot.Parent == NoParent)
            return;
        ref var parent = ref round[slot.Parent];
        parent.Settled += state.Settled;
        if (state.OpenChildren > 0)
        {
            parent.OpenChildren = parent.OpenChildren + 1;
            parent.Written = state.Written;
        }
    }

    private void Settle(in Slot slot)
    {
        if (slot.Element != Transition.Outside)
            amounts[slot.Element] = long.CreateTruncating(slot.Low);
    }
}
