using System.Runtime.InteropServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Minimizing;

// How subtrees are laid out: the first from the tree, and each later one from what a round leaves open.
internal sealed partial class PriceSplitting<TCost, TSum>
{
    private const int NoParent = -1;

    // The subtrees into which the current one falls.
    private readonly List<Subtree> pieces = [];

    /// <summary>The outside is one more element, holding minus the total, so everything sums to 0.</summary>
    private void Load(LaminarTree tree, Ranges ranges, int open, Span<Slot> slots)
    {
        var next = 0;
        slots[next++] = Open(Transition.Outside, slots.Length - 1, -ranges.Max[tree.Root], -ranges.Min[tree.Root]);
        for (var node = 0; node < tree.NodeCount; node++)
        {
            var parent = tree.Parent[node] - tree.ElementCount + open;
            var min = ranges.Min[node];
            var max = ranges.Max[node];
            if (node >= tree.ElementCount)
                slots[next++] = Group(parent, min, max);
            else if (min < max)
                slots[next++] = Open(node, parent, min, max);
            else
                states[parent].Settled += TSum.CreateTruncating(min);
        }

        // The last slot holds the total and the outside together, so its sum is fixed at 0.
        slots[next] = new Slot { Parent = NoParent };
        pieces.Add(default);
        Regroup(new Subtree(0, 0, slots.Length, open), slots, states.AsSpan(0, slots.Length));
    }

    private static Slot Group(int parent, long min, long max) =>
        new() { Parent = parent, Low = TSum.CreateTruncating(min), High = TSum.CreateTruncating(max) };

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
    private void Regroup(Subtree subtree, Span<Slot> slots, Span<RoundState> round)
    {
        var subtrees = CollectionsMarshal.AsSpan(pieces);
        var written = Allot(subtree, round, subtrees);
        for (var index = 0; index < subtree.Elements; index++)
        {
            ref var slot = ref slots[index];
            ref var parent = ref round[slot.Parent];
            if (slot.Low == slot.High)
            {
                Settle(slot);
                parent.Settled += slot.Low;
                continue;
            }

            ref var piece = ref subtrees[round[index].Piece];
            parent.Written = piece.Start + piece.Count;
            written[parent.Written] = slot;
            piece.Count++;
            piece.Elements++;
            parent.OpenChildren++;
        }

        for (var index = subtree.Elements; index < slots.Length; index++)
            RegroupGroup(slots[index], ref round[index], round, subtrees, written);

        // A parent is written after its children, so only now can they be told where it went.
        foreach (var piece in subtrees)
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
    private Slot[] Allot(Subtree subtree, Span<RoundState> round, Span<Subtree> subtrees)
    {
        var buffer = subtrees.Length == 1 ? subtree.Buffer : 1 - subtree.Buffer;
        var start = subtree.Start;
        if (subtrees.Length > 1)
        {
            foreach (ref var state in round)
                subtrees[state.Piece].Count++;
        }

        foreach (ref var piece in subtrees)
        {
            var end = start + piece.Count;
            piece = new Subtree(buffer, start, 0, 0);
            start = end;
        }

        // The second buffer is made at the first split, when one subtree still holds all that is open.
        if (buffers[buffer].Length == 0)
            buffers[buffer] = Scratch.Take<Slot>(start);
        return buffers[buffer];
    }

    private static void RegroupGroup(
        Slot slot, ref RoundState state, Span<RoundState> round, Span<Subtree> subtrees, Slot[] written)
    {
        slot.Low -= state.Settled;
        slot.High -= state.Settled;
        if (state.OpenChildren == 1)
        {
            // A group around one child is only another bound on it, so the child takes its place.
            ref var child = ref written[state.Written];
            child.Low = TSum.Max(child.Low, slot.Low);
            child.High = TSum.Min(child.High, slot.High);
            child.Parent = slot.Parent;
        }
        else if (state.OpenChildren > 1)
        {
            ref var piece = ref subtrees[state.Piece];
            state.Written = piece.Start + piece.Count;
            written[state.Written] = slot;
            piece.Count++;
        }

        if (slot.Parent == NoParent)
            return;
        ref var parent = ref round[slot.Parent];
        parent.Settled += state.Settled;
        if (state.OpenChildren > 0)
        {
            parent.OpenChildren++;
            parent.Written = state.Written;
        }
    }

    private void Settle(in Slot slot)
    {
        if (slot.Element != Transition.Outside)
            amounts[slot.Element] = long.CreateTruncating(slot.Low);
    }
}
