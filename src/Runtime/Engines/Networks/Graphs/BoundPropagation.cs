using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Graphs;

/// <summary>
/// Narrows each arc's range to what the other arcs at its ends leave it, so that costs are not asked about amounts
/// that are plainly out of reach. Unlike on a tree, an amount that is left may still be infeasible.
/// </summary>
internal sealed class BoundPropagation(Network network, Ranges ranges)
{
    // Round a cycle, ranges can shrink by one unit a sweep for ever.
    private const int MostSweeps = 6;

    // At each node, the most by which what leaves can exceed what arrives, and the other way round.
    private readonly Int128[] mostOut = new Int128[network.NodeCount];
    private readonly Int128[] mostIn = new Int128[network.NodeCount];

    // The lesser of the two, as far as a long holds it. A node narrows only the ranges that are wider.
    private readonly long[] slacks = new long[network.NodeCount];

    /// <summary>Returns an arc whose range is empty, if it meets one.</summary>
    public int? Tighten()
    {
        for (var arc = 0; arc < network.ArcCount; arc++)
        {
            if (ranges.Min[arc] > ranges.Max[arc])
                return arc;
            AddRange(arc);
        }

        for (var node = 0; node < slacks.Length; node++)
            UpdateSlack(node);

        // Nested groups are numbered from the inside out, so the sweeps go out and in by turns.
        var hasNarrowed = true;
        for (var sweep = 0; sweep < MostSweeps && hasNarrowed; sweep++)
        {
            if (Sweep(goesBackward: sweep % 2 == 1, out hasNarrowed) is { } emptied)
                return emptied;
        }

        return null;
    }

    private int? Sweep(bool goesBackward, out bool hasNarrowed)
    {
        hasNarrowed = false;
        for (var index = 0; index < network.ArcCount; index++)
        {
            var arc = goesBackward ? network.ArcCount - 1 - index : index;
            var slack = Math.Min(slacks[network.Tails[arc]], slacks[network.Heads[arc]]);
            if (slack < 0)
                return arc;

            var isOpen = ranges.Min[arc] == long.MinValue || ranges.Max[arc] == long.MaxValue;
            if (!isOpen && (ulong)(ranges.Max[arc] - ranges.Min[arc]) <= (ulong)slack)
                continue;
            hasNarrowed |= TryNarrow(arc);
            if (ranges.Min[arc] > ranges.Max[arc])
                return arc;
        }

        return null;
    }

    private bool TryNarrow(int arc)
    {
        var tail = network.Tails[arc];
        var head = network.Heads[arc];
        if (tail == head)
            return false;

        var lower = ranges.Lower(arc);
        var upper = ranges.Upper(arc);
        var rise = Int128.Min(mostIn[tail], mostOut[head]);
        var fall = Int128.Min(mostOut[tail], mostIn[head]);
        ranges.Narrow(arc, upper - fall, lower + rise);
        if (ranges.Lower(arc) == lower && ranges.Upper(arc) == upper)
            return false;

        AddToEnds(arc, ranges.Lower(arc) - lower, ranges.Upper(arc) - upper);
        UpdateSlack(tail);
        UpdateSlack(head);
        return true;
    }

    private void AddRange(int arc)
    {
        var tail = network.Tails[arc];
        var head = network.Heads[arc];

        // Most ranges run from 0 to a stated limit, and need half the sums.
        if (ranges.Min[arc] == 0 && ranges.Max[arc] != long.MaxValue && tail != head)
        {
            mostOut[tail] += ranges.Max[arc];
            mostIn[head] += ranges.Max[arc];
        }
        else
        {
            AddToEnds(arc, ranges.Lower(arc), ranges.Upper(arc));
        }
    }

    private void AddToEnds(int arc, Int128 lower, Int128 upper)
    {
        var tail = network.Tails[arc];
        var head = network.Heads[arc];
        if (tail == head)
            return;
        mostOut[tail] += upper;
        mostIn[tail] -= lower;
        mostIn[head] += upper;
        mostOut[head] -= lower;
    }

    private void UpdateSlack(int node) => slacks[node] = long.CreateSaturating(Int128.Min(mostOut[node], mostIn[node]));
}
