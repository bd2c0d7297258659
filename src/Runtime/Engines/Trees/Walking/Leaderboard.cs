using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// Knows the cheapest of very many paths that change, and which will come next, so that their data can be fetched in
/// time. Invariant: each path up to a limit is in a sorted shortlist or, if it came later, in a small heap. Entries
/// that are out of date are passed over. When none is left, one pass over all paths makes the next shortlist.
/// </summary>
/// <typeparam name="TCost"><see cref="long"/> or <see cref="double"/>, whose bits can be put in order.</typeparam>
internal sealed class Leaderboard<TCost>
    where TCost : struct, INumber<TCost>
{
    // About one path in sixteen makes the shortlist. More would crowd the heap, and fewer would mean more passes.
    private const int Samples = 64;
    private const int SamplesListed = 3;

    private readonly PricedPath<TCost>[] paths;
    private readonly PricedItem<TCost>[] chosen;
    private readonly RadixSort<TCost> sort;
    private readonly Entry[] shortlist;
    private readonly PriorityQueue<int, PricedPath<TCost>> latecomers;
    private readonly PricedPath<TCost>[] samples = new PricedPath<TCost>[Samples];
    private PricedPath<TCost> limit = PricedPath<TCost>.Blocked;
    private int next;
    private int count;
    private ulong random;

    public Leaderboard(int entrants, SolveContext context)
    {
        paths = new PricedPath<TCost>[entrants];
        Array.Fill(paths, PricedPath<TCost>.Blocked);
        chosen = GC.AllocateUninitializedArray<PricedItem<TCost>>(entrants);
        shortlist = GC.AllocateUninitializedArray<Entry>(entrants);
        sort = new RadixSort<TCost>(entrants, context);
        latecomers = new PriorityQueue<int, PricedPath<TCost>>(MostLatecomers);
    }

    /// <summary>How many entries of shortlists have been used up in all.</summary>
    public long Passed { get; private set; }

    private int MostLatecomers => (paths.Length / 16) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int entrant, PricedPath<TCost> path)
    {
        paths[entrant] = path;
        if (!IsWithinLimit(path))
            return;
        if (latecomers.Count < MostLatecomers)
            latecomers.Enqueue(entrant, path);
        else
            Draw();
    }

    public Entry Winner()
    {
        while (true)
        {
            while (next < count && !IsCurrent(shortlist[next].Entrant, shortlist[next].Path))
            {
                next++;
                Passed++;
            }

            var listed = next < count ? shortlist[next] : new Entry(PricedPath<TCost>.Blocked, 0);
            while (latecomers.TryPeek(out var entrant, out var late) && late.CompareTo(listed.Path) < 0)
            {
                if (IsCurrent(entrant, late))
                    return new Entry(late, entrant);
                latecomers.Dequeue();
            }

            if (next < count || !limit.IsOpen)
                return listed;
            Draw();
        }
    }

    /// <summary>
    /// The entry that will be first on the shortlist once so many have been passed, if that is known.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryForesee(long passed, out Entry entry)
    {
        var place = next + (passed - Passed);
        var isListed = place >= next && place < count;
        entry = isListed ? shortlist[place] : default;
        return isListed;
    }

    /// <summary>The first of those that came after the shortlist was drawn. It may be out of date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPeekLatecomer(out Entry entry)
    {
        var isAny = latecomers.TryPeek(out var entrant, out var path);
        entry = new Entry(path, entrant);
        return isAny;
    }

    public void Prefetch(int entrant) => Cache.Prefetch(paths, entrant);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsCurrent(int entrant, PricedPath<TCost> path) =>
        paths[entrant].Cost == path.Cost && paths[entrant].Ends == path.Ends;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsWithinLimit(PricedPath<TCost> path) =>
        path.Cost < limit.Cost || (path.Cost == limit.Cost && path.Ends <= limit.Ends && path.IsOpen);

    private void Draw()
    {
        limit = ChooseLimit();
        latecomers.Clear();
        next = 0;
        count = 0;
        for (var entrant = 0; entrant < paths.Length; entrant++)
        {
            if (IsWithinLimit(paths[entrant]))
                chosen[count++] = new PricedItem<TCost>(entrant, paths[entrant].Cost);
        }

        sort.Sort(chosen.AsSpan(0, count));
        var isInOrder = true;
        for (var place = 0; place < count; place++)
        {
            shortlist[place] = new Entry(paths[chosen[place].Item], chosen[place].Item);
            isInOrder &= place == 0 || shortlist[place - 1].CompareTo(shortlist[place]) < 0;
        }

        // Equal costs are left in the order of their entrants, which need not be that of their elements.
        if (!isInOrder)
            SortTies();
    }

    private void SortTies()
    {
        for (int start = 0, end = 1; end <= count; end++)
        {
            if (end < count && shortlist[end].Path.Cost == shortlist[start].Path.Cost)
                continue;
            shortlist.AsSpan(start..end).Sort();
            start = end;
        }
    }

    /// <summary>Any limit gives the same winners.</summary>
    private PricedPath<TCost> ChooseLimit()
    {
        foreach (ref var sample in samples.AsSpan())
        {
            // Knuth's linear congruential generator, of which only the high bits are any good.
            random = (random * 6364136223846793005) + 1442695040888963407;
            sample = paths[((random >> 32) * (ulong)paths.Length) >> 32];
        }

        samples.AsSpan().Sort();
        return samples[SamplesListed];
    }

    internal readonly record struct Entry(PricedPath<TCost> Path, int Entrant) : IComparable<Entry>
    {
        public int CompareTo(Entry other) => Path.CompareTo(other.Path);
    }
}
