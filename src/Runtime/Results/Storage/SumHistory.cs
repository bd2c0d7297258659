using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Results;

/// <summary>
/// The changes along a front in their order, each under the slots of its element. A sum is a stretch of slots, so what
/// it has gained up to any point is a query of O(log n), however many elements it has and however deep it lies.
/// </summary>
internal sealed class SumHistory
{
    // Up to this many units a change on average, an entry for each unit is smaller than one with a weight.
    private const int MostUnitsPerChange = 4;

    private readonly SumLayout layout;
    private readonly int elementCount;
    private readonly long[] firstSums;
    private readonly int[] ends;

    // The key of a gain is its slot, and that of a loss comes after all of those.
    private readonly WaveletMatrix changes;

    private SumHistory(
        SolutionSource front, DeclaredModel model, SlotLists slots, int pointCount, int entries, bool hasWeights)
    {
        layout = model.Sums;
        elementCount = model.ElementCount;
        firstSums = front.SumsAt(new Stamp(0));
        ends = new int[pointCount];
        var keys = new int[entries];
        var weights = hasWeights ? new long[entries] : null;
        var next = 0;
        for (var point = 1; point < pointCount; point++)
        {
            foreach (var (element, units) in front.DeltasAt(new Stamp(point)))
            {
                foreach (var slot in slots.Of(element))
                {
                    var isLoss = units < 0 != layout.Slots[slot] < 0;
                    var copies = hasWeights ? 1 : (int)Math.Abs(units);
                    keys.AsSpan(next, copies).Fill(isLoss ? layout.Slots.Length + slot : slot);
                    weights?[next] = Math.Abs(units);
                    next += copies;
                }
            }

            ends[point] = next;
        }

        changes = new WaveletMatrix(keys, weights, 2 * layout.Slots.Length);
    }

    /// <summary>Returns null if there is no room for it.</summary>
    public static SumHistory? TryCreate(SolutionSource front, DeclaredModel model, int pointCount)
    {
        var slots = new SlotLists(model.Sums, model.ElementCount);
        var changeCount = 0.0;
        var unitCount = 0.0;
        for (var point = 1; point < pointCount; point++)
        {
            foreach (var (element, units) in front.DeltasAt(new Stamp(point)))
            {
                changeCount += slots.Of(element).Length;
                unitCount += slots.Of(element).Length * Math.Abs((double)units);
            }
        }

        var hasWeights = unitCount > MostUnitsPerChange * changeCount;
        var entries = (long)(hasWeights ? changeCount : unitCount);
        var bytes = WaveletMatrix.BytesFor(entries, hasWeights, 2 * model.Sums.Slots.Length) + (4L * pointCount);
        return entries <= Array.MaxLength && MemoryBudget.Allows(bytes)
            ? new SumHistory(front, model, slots, pointCount, (int)entries, hasWeights)
            : null;
    }

    public long SumAt(int point, int part)
    {
        var (start, end) = layout.Stretches[part - elementCount];
        var losses = layout.Slots.Length;
        return firstSums[part] + UnitsBetween(start, end, point) - UnitsBetween(losses + start, losses + end, point);
    }

    private long UnitsBetween(int from, int to, int point) =>
        changes.WeightBelow(to, ends[point]) - changes.WeightBelow(from, ends[point]);

    /// <summary>The slots of each element.</summary>
    private sealed class SlotLists
    {
        private readonly Buckets lists;
        private readonly int[] slots;

        public SlotLists(SumLayout layout, int elementCount)
        {
            lists = new Buckets(elementCount);
            foreach (var signed in layout.Slots)
                lists.Count(Math.Max(signed, ~signed));
            slots = new int[lists.Arrange()];
            for (var slot = 0; slot < slots.Length; slot++)
                slots[lists.Claim(Math.Max(layout.Slots[slot], ~layout.Slots[slot]))] = slot;
        }

        public ReadOnlySpan<int> Of(int element) => lists.Of(element, slots);
    }
}
