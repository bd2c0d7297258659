using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Minimizing;

/// <summary>Minimises costs on elements under bounds on groups.</summary>
internal static class PriceSplitting
{
    /// <summary>The amount of every node at the minimum that comes first in <paramref name="order"/>.</summary>
    public static long[] Minimize<TCost>(LaminarTree tree, Ranges ranges, UnitOrder<TCost> order, SolveContext context)
        where TCost : struct, INumber<TCost>
    {
        // Sums in 128 bits are slower, so they are used only where a long could overflow.
        var magnitude = 0.0;
        for (var element = 0; element < tree.ElementCount; element++)
            magnitude += Math.Max(-ranges.Min[element], ranges.Max[element]);
        var point = magnitude < Amounts.Limit / 4
            ? new PriceSplitting<TCost, long>(tree, ranges, order, context).Run()
            : new PriceSplitting<TCost, Int128>(tree, ranges, order, context).Run();
        tree.AddUp(point);
        return point;
    }
}

/// <summary>
/// Quickselect on a tree. Invariant: each pending subtree has a fixed sum, and ranges that hold the minimum. A round
/// takes a unit as the pivot and asks each element what it would take at that price. Where that is too little, the true
/// price is higher and the demands become lower limits; where it is too much, upper limits. A group whose bound puts
/// it on the other side from its parent sits on that bound, and becomes a subtree of its own. Settled elements drop
/// out, so a round is linear in what is left, at any depth, and an element sees O(log n + log range) rounds.
/// </summary>
internal sealed partial class PriceSplitting<TCost, TSum>
    where TCost : struct, INumber<TCost>
    where TSum : struct, IBinaryInteger<TSum>
{
    private readonly UnitOrder<TCost> order;
    private readonly SolveContext context;
    private readonly long[] amounts;
    private readonly Stack<Subtree> pending = new();

    // A subtree that falls into several is written to the same stretch of the other buffer.
    private readonly Slot[][] buffers;
    private RoundState[] states;

    public PriceSplitting(LaminarTree tree, Ranges ranges, UnitOrder<TCost> order, SolveContext context)
    {
        this.order = order;
        this.context = context;
        amounts = [.. ranges.Min];
        var open = 1;
        for (var element = 0; element < tree.ElementCount; element++)
            open += ranges.Min[element] < ranges.Max[element] ? 1 : 0;
        var count = open + tree.GroupCount + 1;
        buffers = [Scratch.Take<Slot>(count), []];
        states = Scratch.Take<RoundState>(count);
        states.AsSpan(0, count).Clear();
        Load(tree, ranges, open, buffers[0].AsSpan(0, count));
    }

    private enum Side
    {
        /// <summary>The amount is less than the demand at the pivot's price, or equal.</summary>
        Below = -1,
        At,
        Above,
    }

    public long[] Run()
    {
        while (pending.TryPop(out var subtree))
        {
            context.CountStep();
            var slots = buffers[subtree.Buffer].AsSpan(subtree.Start, subtree.Count);
            var round = states.AsSpan(subtree.Start, subtree.Count);
            round.Clear();
            pieces.Clear();
            pieces.Add(default);
            if (ChoosePivot(slots, subtree.Elements) is { } pivot)
            {
                AskDemands(slots, round, subtree.Elements, pivot);
                TakeSides(slots, round, subtree.Elements, pivot);
            }

            Regroup(subtree, slots, round);
        }

        Scratch.GiveBack(ref buffers[0]);
        Scratch.GiveBack(ref buffers[1]);
        Scratch.GiveBack(ref states);
        return amounts;
    }

    private void AskDemands(Span<Slot> slots, Span<RoundState> round, int elements, in Unit<TCost> pivot)
    {
        for (var index = 0; index < elements; index++)
        {
            ref var slot = ref slots[index];
            ref var state = ref round[index];
            state.Taken = slot.FirstMarginal;
            state.Refused = slot.LastMarginal;
            if (slot.Element == pivot.Element)
            {
                state.Demand = TSum.CreateTruncating(pivot.Amount + 1);
                state.Taken = pivot.Marginal;
                state.Refused = pivot.Marginal;
            }
            else if (!order.Precedes(slot.Element, slot.FirstMarginal, pivot))
            {
                state.Demand = slot.Low;
                state.Refused = slot.FirstMarginal;
            }
            else if (order.Precedes(slot.Element, slot.LastMarginal, pivot))
            {
                state.Demand = slot.High;
                state.Taken = slot.LastMarginal;
            }
            else
            {
                state.Demand = TSum.CreateTruncating(order.Demand(
                    slot.Element,
                    long.CreateTruncating(slot.Low),
                    long.CreateTruncating(slot.High),
                    pivot,
                    ref state.Taken,
                    ref state.Refused));
            }

            round[slot.Parent].Demand += state.Demand;
        }

        // Going up, a group demands what its children do, as far as its bounds allow.
        for (var index = elements; index < slots.Length - 1; index++)
            round[slots[index].Parent].Demand +=
                TSum.Min(TSum.Max(round[index].Demand, slots[index].Low), slots[index].High);
    }

    private void TakeSides(Span<Slot> slots, Span<RoundState> round, int elements, in Unit<TCost> pivot)
    {
        // Going down, a group is on its parent's side unless a bound holds it back.
        round[^1].Side = (Side)TSum.Sign(slots[^1].Low - round[^1].Demand);
        for (var index = slots.Length - 2; index >= elements; index--)
        {
            ref var slot = ref slots[index];
            ref var state = ref round[index];
            ref var parent = ref round[slot.Parent];
            state.Side = parent.Side;
            state.Piece = parent.Piece;
            if (parent.Side != Side.Below && state.Demand >= slot.High)
                Pin(ref slot, ref state, ref parent, slot.High);
            else if (parent.Side != Side.Above && state.Demand <= slot.Low)
                Pin(ref slot, ref state, ref parent, slot.Low);
        }

        for (var index = 0; index < elements; index++)
        {
            ref var slot = ref slots[index];
            ref var state = ref round[index];
            var side = round[slot.Parent].Side;
            state.Piece = round[slot.Parent].Piece;

            // Too much was demanded with the pivot's own unit, so no less than enough is demanded without it.
            if (side == Side.Below)
            {
                slot.High = slot.Element == pivot.Element ? state.Demand - TSum.One : state.Demand;
                slot.LastMarginal = state.Taken;
            }
            else if (side == Side.Above)
            {
                slot.Low = state.Demand;
                slot.FirstMarginal = state.Refused;
            }
            else
            {
                slot.Low = state.Demand;
                slot.High = state.Demand;
            }
        }
    }

    /// <summary>Puts a group on one of its bounds, which cuts it off from its parent.</summary>
    private void Pin(ref Slot slot, ref RoundState state, ref RoundState parent, TSum amount)
    {
        state.Side = (Side)TSum.Sign(amount - state.Demand);
        if (state.Side == Side.At)
            return;
        slot.Low = amount;
        slot.High = amount;
        slot.Parent = NoParent;
        state.Piece = pieces.Count;
        parent.Settled += amount;
        pieces.Add(default);
    }

    /// <summary>A stretch of a buffer: its elements, then its groups, each after its children, the top last.</summary>
    private record struct Subtree(int Buffer, int Start, int Count, int Elements);

    /// <summary>An open element, or a group with its bounds less all that is settled within it.</summary>
    private struct Slot
    {
        public int Element;
        public int Parent;
        public TSum Low;
        public TSum High;
        public TCost FirstMarginal;
        public TCost LastMarginal;
    }

    /// <summary>What one round finds out about a slot.</summary>
    private struct RoundState
    {
        public TSum Demand;
        public TSum Settled;
        public TCost Taken;
        public TCost Refused;
        public Side Side;
        public int Piece;
        public int OpenChildren;

        /// <summary>Where the last open child was written, and then where the slot itself was.</summary>
        public int Written;
    }
}
