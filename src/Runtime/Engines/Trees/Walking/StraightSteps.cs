using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>Finds how many steps down and up from a node's amount all have one slope, in O(log) evaluations.</summary>
internal readonly struct StraightSteps<TCost>(TermEvaluator<TCost> terms, int node, long amount, long step)
    where TCost : struct, INumber<TCost>
{
    // One slope will stand in for every marginal, so it must fit them to a few roundings, however lax the options are.
    private const double MostTolerance = 2e-15;

    // Where costs round, the values at the far ends of a longer stretch would blur a kink in its middle.
    private const long MostRoundedSteps = 1 << 20;

    /// <summary>The stretch, and what a step up costs on it. There is none at a kink or on a curve.</summary>
    public (long Down, long Up, TCost Slope)? Find(Marginals<TCost> marginals)
    {
        var most = Costs<TCost>.IsExact ? long.MaxValue : MostRoundedSteps;
        var roomDown = Math.Min(most, marginals.StepsDown(node));
        var roomUp = Math.Min(most, marginals.StepsUp(node));
        var arriving = marginals.Down(node) with { Amount = -marginals.Down(node).Amount };
        var known = roomUp > 0 ? marginals.Up(node) : arriving;
        if (!Agree(roomDown > 0 ? arriving : known, known))
            return null;

        var up = Extend(known, Math.Min(1, roomDown), roomUp, direction: +1);
        var down = Extend(known, up, roomDown, direction: -1);
        return (down, up, Costs<TCost>.IsExact ? known.Amount : Slope(-down, up));
    }

    /// <summary>Most stretches go on to the bound. Otherwise strides double, and then halve.</summary>
    private long Extend(CostChange<TCost> known, long behind, long room, int direction)
    {
        if (room <= 1 || IsStraight(known, behind, room, direction))
            return room;
        var reached = 1L;
        var refused = room;
        while (refused - reached > 1)
        {
            var tried = reached + Math.Min(reached, (refused - reached) / 2);
            if (IsStraight(known, behind, tried, direction))
                reached = tried;
            else
                refused = tried;
        }

        return reached;
    }

    private bool IsStraight(CostChange<TCost> known, long behind, long ahead, int direction)
    {
        // A convex cost is straight between two steps of one slope.
        var (from, to) = direction > 0 ? (-behind, ahead) : (-ahead, behind);
        if (!Agree(known, direction > 0 ? Rise(to - 1, to) : Rise(from, from + 1)))
            return false;
        if (Costs<TCost>.IsExact)
            return true;

        // Rounding hides a slight bend from single steps, and a kink near one end from the two halves.
        var half = (to - from) / 2;
        var slope = new CostChange<TCost> { Amount = Slope(from, to) };
        return Agree(Rise(from, from + half), Rise(to - half, to))
            && Agree(Rise(from, from + 1), slope)
            && Agree(Rise(to - 1, to), slope);
    }

    /// <summary>That of the whole chord, since the rounding of a single step would add up along it.</summary>
    private TCost Slope(long from, long to) => Rise(from, to).Amount / TCost.CreateTruncating(to - from);

    private CostChange<TCost> Rise(long from, long to) =>
        terms.Change(node, amount + (from * step), amount + (to * step));

    private bool Agree(CostChange<TCost> first, CostChange<TCost> second)
    {
        if (Costs<TCost>.IsSaturated(first.Amount) || Costs<TCost>.IsSaturated(second.Amount))
            return false;
        var gap = Costs<TCost>.Add(first, second with { Amount = -second.Amount });
        return TCost.Abs(gap.Amount)
            <= Costs<TCost>.Noise(gap.Scale, Math.Min(MostTolerance, terms.Context.Options.Tolerance));
    }
}
