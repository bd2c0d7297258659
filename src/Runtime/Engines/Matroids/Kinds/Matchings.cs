namespace MConvex.Runtime.Engines.Matroids;

/// <summary>The transversal matroid: the sets of elements that can each be given a slot of their own.</summary>
internal sealed class Matchings(int[][] slotsOf, int slotCount) : Independence(slotsOf.Length)
{
    public override GrowingSet CreateSet() => new Matching(slotsOf, slotCount);

    /// <summary>The slot of each member of an independent set.</summary>
    public int[] Match(int[] set) => Array.ConvertAll(set, MatchingOf(set).SlotOf);

    public override ExchangeTest ExchangesAt(int[] set)
    {
        var matching = MatchingOf(set);
        var circuits = new Dictionary<int, HashSet<int>?>();
        return (leaving, entering) =>
        {
            if (!circuits.TryGetValue(entering, out var circuit))
            {
                circuit = matching.CircuitOf(entering);
                circuits[entering] = circuit;
            }

            return circuit is null || circuit.Contains(leaving);
        };
    }

    private Matching MatchingOf(int[] set)
    {
        var matching = new Matching(slotsOf, slotCount);
        foreach (var element in set)
            matching.TryAdd(element);
        return matching;
    }

    /// <summary>Adds an element by a breadth-first search for members that can move over to make room.</summary>
    private sealed class Matching(int[][] slotsOf, int slotCount) : GrowingSet
    {
        private const int None = -1;

        private readonly int[] holders = [.. Enumerable.Repeat(None, slotCount)];
        private readonly int[] held = new int[slotsOf.Length];
        private readonly int[] reachedFrom = new int[slotCount];
        private readonly long[] reachedIn = new long[slotCount];
        private readonly List<int> queue = [];

        // A search that fails reaches only slots whose holders have nowhere else to go. That stays so until the set
        // shrinks below its size at the time, and until then the slots count as reached by every search.
        private readonly Stack<(int Size, int Slot)> closed = new();
        private long search;
        private int size;

        public int SlotOf(int member) => held[member];

        public override bool TryAdd(int element)
        {
            var slot = FindFreeSlot(element);
            if (slot == None)
            {
                foreach (var holder in queue.Skip(1))
                {
                    reachedIn[held[holder]] = long.MaxValue;
                    closed.Push((size, held[holder]));
                }

                return false;
            }

            // Back along the path, each member moves into the freed slot and frees its own.
            held[element] = None;
            while (slot != None)
            {
                var mover = reachedFrom[slot];
                var freed = held[mover];
                holders[slot] = mover;
                held[mover] = slot;
                slot = freed;
            }

            size++;
            return true;
        }

        public override void RemoveLast(int element)
        {
            holders[held[element]] = None;
            size--;
            while (closed.TryPeek(out var last) && last.Size > size)
                reachedIn[closed.Pop().Slot] = 0;
        }

        /// <summary>
        /// The one circuit that the element would close, or null if it fits. No addition may have failed.
        /// </summary>
        public HashSet<int>? CircuitOf(int element) => FindFreeSlot(element) == None ? [.. queue] : null;

        private int FindFreeSlot(int element)
        {
            search++;
            queue.Clear();
            queue.Add(element);
            for (var next = 0; next < queue.Count; next++)
            {
                foreach (var slot in slotsOf[queue[next]])
                {
                    if (reachedIn[slot] >= search)
                        continue;
                    reachedIn[slot] = search;
                    reachedFrom[slot] = queue[next];
                    if (holders[slot] == None)
                        return slot;
                    queue.Add(holders[slot]);
                }
            }

            return None;
        }
    }
}
