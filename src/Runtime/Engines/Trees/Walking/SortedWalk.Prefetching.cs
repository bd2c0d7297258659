using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Trees.Walking;

// On a large model a step is a chain of cache misses: the element, then its group, then the group's next unit. The
// shortlists tell which groups will move next, so each link is fetched some steps ahead. Nothing here changes a result.
internal sealed partial class SortedWalk<TCost>
{
    private const int GroupsAhead = 8;
    private const int UnitsAhead = 4;

    // For the taking and the giving side: how many entries of its shortlists have been looked ahead from.
    private long takersSeen;
    private long giversSeen;

    private void Anticipate(TopGroups<TCost> top)
    {
        for (; takersSeen < top.Taking.Passed; takersSeen++)
            Anticipate(top, takersSeen, isTaken: true);
        for (; giversSeen < top.Giving.Passed; giversSeen++)
            Anticipate(top, giversSeen, isTaken: false);
    }

    private void Anticipate(TopGroups<TCost> top, long seen, bool isTaken)
    {
        var board = isTaken ? top.Taking : top.Giving;
        if (board.TryForesee(seen + GroupsAhead, out var distant))
        {
            var element = isTaken ? distant.Path.Transition.Leaving : distant.Path.Transition.Entering;
            var node = tree.ElementCount + distant.Entrant;
            Cache.Prefetch(tree.Parent, element);
            Cache.Prefetch(Point, element);
            Cache.Prefetch(groups, distant.Entrant);
            Cache.Prefetch(groups, distant.Entrant + 1);
            top.Prefetch(distant.Entrant);
            marginals.Prefetch(node);
            tree.Prefetch(node);
        }

        if (board.TryForesee(seen + UnitsAhead, out var near))
            units.Prefetch(isTaken ? groups[near.Entrant].Taken.Next : groups[near.Entrant].Given.Next);
    }
}
