using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Networks.Structure;

/// <summary>Two sets that share an element, while each has one that the other lacks.</summary>
internal readonly record struct Crossing(int First, int Second);

/// <summary>
/// Finds the chains that cross. It goes outward through each chain and counts what it shares with the others, so an
/// element costs the square of the number of chains that hold it, whatever their sizes.
/// </summary>
internal sealed class Crossings
{
    private const int None = SetChains.None;

    private readonly SetChains sets;

    // For each element, the innermost set that holds it in each of its chains.
    private readonly Buckets holderLists;
    private readonly int[] holders;

    // The sets of each chain from the inside out.
    private readonly Buckets levelLists;
    private readonly int[] levels;

    private readonly Overlap[] overlaps;
    private readonly List<int> undecided = [];
    private readonly List<Crossing> found = [];

    private Crossings(SetChains sets)
    {
        this.sets = sets;
        overlaps = new Overlap[sets.Count];
        holderLists = new Buckets(sets.ElementCount);
        levelLists = new Buckets(sets.Count);
        for (var set = 0; set < sets.Count; set++)
        {
            levelLists.Count(sets.ChainOf(set));
            foreach (var element in sets.AddedBy(set))
                holderLists.Count(element);
        }

        holders = new int[holderLists.Arrange()];
        levels = new int[levelLists.Arrange()];
        for (var set = 0; set < sets.Count; set++)
        {
            levels[levelLists.Claim(sets.ChainOf(set))] = set;
            foreach (var element in sets.AddedBy(set))
                holders[holderLists.Claim(element)] = set;
        }
    }

    /// <summary>At least one crossing for each pair of chains that has any.</summary>
    public static List<Crossing> Find(SetChains sets, CancellationToken cancellationToken)
    {
        var finder = new Crossings(sets);
        for (var chain = 0; chain < sets.Count; chain++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            finder.undecided.Clear();
            foreach (var set in finder.levelLists.Of(chain, finder.levels))
            {
                finder.CountShared(chain, set);
                finder.Decide(set);
            }
        }

        return finder.found;
    }

    private void CountShared(int chain, int set)
    {
        foreach (var element in sets.AddedBy(set))
        {
            foreach (var holder in holderLists.Of(element, holders))
            {
                if (holder == set)
                    continue;
                ref var overlap = ref overlaps[sets.ChainOf(holder)];
                if (overlap.CountedFor != chain + 1)
                {
                    overlap = new Overlap { CountedFor = chain + 1, Innermost = holder, Outermost = holder };
                    undecided.Add(sets.ChainOf(holder));
                }

                overlap.Shared++;
                overlap.Innermost = Math.Min(overlap.Innermost, holder);
                overlap.Outermost = Math.Max(overlap.Outermost, holder);
            }
        }
    }

    /// <summary>
    /// A set that meets this one and is no smaller must hold all of it. Smaller ones are judged from their own side.
    /// </summary>
    private void Decide(int set)
    {
        var kept = 0;
        for (var index = 0; index < undecided.Count; index++)
        {
            var chain = undecided[index];
            var overlap = overlaps[chain];
            var other = SmallestMeeting(chain, overlap.Innermost, sets.SizeOf(set));
            if (other == None)
                continue;
            if (overlap.Shared == sets.SizeOf(set) && overlap.Outermost <= other)
                undecided[kept++] = chain;
            else
                found.Add(new Crossing(set, other));
        }

        undecided.RemoveRange(kept, undecided.Count - kept);
    }

    /// <summary>The first set of a chain, from a given one outward, that has at least so many elements.</summary>
    private int SmallestMeeting(int chain, int innermost, int size)
    {
        var candidates = levelLists.Of(chain, levels);
        var low = 0;
        var high = candidates.Length;
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            if (candidates[middle] < innermost || sets.SizeOf(candidates[middle]) < size)
                low = middle + 1;
            else
                high = middle;
        }

        return low < candidates.Length ? candidates[low] : None;
    }

    /// <summary>What the chain at hand shares with another so far.</summary>
    private struct Overlap
    {
        /// <summary>One more than the chain at hand. Any other value is left over from an earlier chain.</summary>
        public int CountedFor;
        public int Shared;

        /// <summary>The first set of the other chain that holds any of the shared elements.</summary>
        public int Innermost;

        /// <summary>The first that holds them all.</summary>
        public int Outermost;
    }
}
