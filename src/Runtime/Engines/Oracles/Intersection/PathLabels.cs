using System.Numerics;
using System.Runtime.InteropServices;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>A path to an end: its length, its number of arcs, and the last of them.</summary>
internal readonly record struct Label<TCost>(Weight<TCost> Distance, int ArcCount, Arc LastArc)
    where TCost : struct, INumber<TCost>
{
    public int End => LastArc.Head;
}

/// <summary>
/// The best path so far to each end, and the ends in the order in which to settle them: by distance, then by fewest
/// arcs, then by position. So the result of a search does not depend on the order in which an end's arcs are listed.
/// </summary>
internal sealed class PathLabels<TCost> : IComparer<int>
    where TCost : struct, INumber<TCost>
{
    private const int None = -1;

    private readonly WeightOrder<TCost> order;

    // A label never changes, so the queue can hold its place in this list.
    private readonly List<Label<TCost>> labels = [];
    private readonly PriorityQueue<int, int> pending;

    // By end, from the outside on.
    private readonly int[] places;
    private readonly bool[] isSettled;

    public PathLabels(int elementCount, WeightOrder<TCost> order)
    {
        this.order = order;
        pending = new PriorityQueue<int, int>(this);
        places = [.. Enumerable.Repeat(None, elementCount + 1)];
        isSettled = new bool[elementCount + 1];
    }

    public List<int> Settled { get; } = [];

    /// <summary>The label of an end that has been reached.</summary>
    public ref readonly Label<TCost> this[int end] => ref At(places[end - Transition.Outside]);

    public bool IsReached(int end) => places[end - Transition.Outside] != None;

    public bool IsSettled(int end) => isSettled[end - Transition.Outside];

    public void Clear()
    {
        foreach (ref var label in CollectionsMarshal.AsSpan(labels))
        {
            places[label.End - Transition.Outside] = None;
            isSettled[label.End - Transition.Outside] = false;
        }

        labels.Clear();
        pending.Clear();
        Settled.Clear();
    }

    public void Set(in Label<TCost> label)
    {
        places[label.End - Transition.Outside] = labels.Count;
        labels.Add(label);
        pending.Enqueue(label.End, labels.Count - 1);
    }

    /// <summary>Settles the nearest of the ends that are reached but not settled, if there is one.</summary>
    public bool TrySettleNext(out int end)
    {
        while (pending.TryDequeue(out end, out _))
        {
            if (IsSettled(end))
                continue;
            isSettled[end - Transition.Outside] = true;
            Settled.Add(end);
            return true;
        }

        return false;
    }

    /// <summary>Whether a label goes before that of an end, or the end has none.</summary>
    public bool Beats(in Label<TCost> label, int end) => !IsReached(end) || Compare(label, this[end]) < 0;

    int IComparer<int>.Compare(int x, int y) => Compare(At(x), At(y));

    private int Compare(in Label<TCost> one, in Label<TCost> other)
    {
        if (order.Compare(one.Distance, other.Distance) is not 0 and var byDistance)
            return byDistance;

        // Of equally short paths, only one with the fewest arcs is sure to be feasible as a whole.
        return one.ArcCount != other.ArcCount ? one.ArcCount - other.ArcCount : one.End - other.End;
    }

    private ref Label<TCost> At(int place) => ref CollectionsMarshal.AsSpan(labels)[place];
}
