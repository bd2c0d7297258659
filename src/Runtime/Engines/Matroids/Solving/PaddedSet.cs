using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// A growing set that also takes <see cref="Transition.Outside"/>, any number of times, up to a capacity. Padded so,
/// the independent sets with a size in a range are the bases of a matroid, and one algorithm serves both.
/// </summary>
internal sealed class PaddedSet(Independence rule, int capacity, SolveContext context)
{
    private readonly GrowingSet set = rule.CreateSet();
    private readonly int[] members = new int[capacity];

    public int Size { get; private set; }

    public bool IsFull => Size == members.Length;

    public ReadOnlySpan<int> Members => members.AsSpan(0, Size);

    public bool TryAdd(int end)
    {
        if (IsFull)
            return false;
        context.CountEvaluations(1);
        if (end != Transition.Outside && !set.TryAdd(end))
            return false;
        members[Size++] = end;
        return true;
    }

    /// <summary>Adds each end that fits, in turn.</summary>
    public void AddGreedily(ReadOnlySpan<int> ends)
    {
        for (var next = 0; next < ends.Length && !IsFull; next++)
            TryAdd(ends[next]);
    }

    /// <summary>Adds ends that any matroid would take.</summary>
    public void AddAll(ReadOnlySpan<int> ends)
    {
        foreach (var end in ends)
        {
            if (!TryAdd(end))
                throw Independence.NoMatroid("it refuses a part of a set that it allows");
        }
    }

    /// <summary>Follows a greedy pass that would fill the set in any matroid.</summary>
    public void RequireFull()
    {
        if (!IsFull)
        {
            throw Independence.NoMatroid(
                $"a set that it allows can take no item from a larger one, of {Text.Number(members.Length)} items");
        }
    }

    public void ShrinkTo(int size)
    {
        while (Size > size)
        {
            Size--;
            if (members[Size] != Transition.Outside)
                set.RemoveLast(members[Size]);
        }
    }
}
