using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Trees.Walking;

// On a large model a step is a chain of cache misses: the element, then its group, then the group's units and matches.
// A unit wins the last rounds of its tournament some steps before it moves, so each link is fetched a few rounds ahead.
// Nothing here changes a result.
internal sealed partial class SortedWalk<TCost>
{
    private const int ManyGroups = 1000;

    /// <summary>Looks at who has moved up into the places that one of the total's entrants has left.</summary>
    private void Anticipate(int entrant, bool isTaken)
    {
        if (Contender(entrant, isTaken, roundsLeft: 7) is >= 0 and var distant)
        {
            Cache.Prefetch(tree.Parent, distant);
            Cache.Prefetch(Point, distant);
        }

        if (Contender(entrant, isTaken, roundsLeft: 5) is >= 0 and var nearer)
        {
            var node = tree.Parent[nearer];
            Cache.Prefetch(groups, node - tree.ElementCount);
            Cache.Prefetch(groups, node - tree.ElementCount + 1);
            marginals.Prefetch(node);
            tree.Prefetch(node);
        }

        if (Contender(entrant, isTaken, roundsLeft: 3) is >= 0 and var next && tree.Parent[next] != tree.Root)
        {
            var node = tree.Parent[next];
            ref var group = ref GroupAt(node);
            var parent = tree.Parent[node] - tree.ElementCount;
            units.Prefetch(isTaken ? group.Taken.Next : group.Given.Next);
            paths.Taking.Prefetch(parent, group.Entrant);
            paths.Giving.Prefetch(parent, group.Entrant);
            paths.Pairs.Prefetch(0, node - tree.ElementCount);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Contender(int entrant, bool isTaken, int roundsLeft)
    {
        var tournaments = isTaken ? paths.Taking : paths.Giving;
        var ends = tournaments.Leader(groups.Length - 1, entrant, roundsLeft).Transition;
        return isTaken ? ends.Leaving : ends.Entering;
    }
}
