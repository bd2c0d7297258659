using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Trees.Walking;

// On a large model a step is a chain of cache misses: the group, and then its next unit. The leaderboards tell which
// groups will move next, so each link is fetched some steps ahead. Nothing here changes a result.
internal sealed partial class SortedWalk<TCost>
{
    private const int GroupsAhead = 8;
    private const int UnitsAhead = 4;

    private Foresight takers;
    private Foresight givers;

    private void Anticipate(TopGroups<TCost> top, Leaderboard<TCost> board, ref Foresight seen, bool isTaken)
    {
        for (; seen.Passed < board.Passed; seen.Passed++)
        {
            if (board.TryForesee(seen.Passed + GroupsAhead, out var distant))
                Fetch(top, distant, isTaken);
            if (board.TryForesee(seen.Passed + UnitsAhead, out var near))
                FetchUnit(near.Entrant, isTaken);
        }

        // A latecomer is known only once it heads the others, which is mostly a few steps before it wins.
        if (!board.TryPeekLatecomer(out var late))
            return;
        if (late.Entrant != seen.Latecomer)
            Fetch(top, late, isTaken);
        else
            FetchUnit(late.Entrant, isTaken);
        seen.Latecomer = late.Entrant;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Fetch(TopGroups<TCost> top, Leaderboard<TCost>.Entry entry, bool isTaken)
    {
        Cache.PrefetchWhole(groups, entry.Entrant);
        top.Prefetch(entry.Entrant);
        tree.PrefetchPlace(tree.ElementCount + entry.Entrant);
        Cache.Prefetch(Point, isTaken ? entry.Path.Transition.Leaving : entry.Path.Transition.Entering);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FetchUnit(int group, bool isTaken) =>
        units.Prefetch(isTaken ? groups[group].Taken.Next : groups[group].Given.Next);

    /// <summary>
    /// How far a leaderboard has been looked ahead from, and which latecomer was last seen to head it.
    /// </summary>
    private record struct Foresight(long Passed, int Latecomer);
}
