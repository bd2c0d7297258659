using System.Numerics;
using System.Runtime.InteropServices;
using MConvex.Solvers;

namespace MConvex.Matroids;

/// <summary>
/// A cursor on a matroid with linear costs. It starts on the minimum with the least counts. The cheapest transition
/// between two tiers is the first of their swap sequence, which takes O(mr + r log r) tests at rank r with m tiers.
/// </summary>
internal class MatroidCursor<TCost> : Cursor<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly LinearMatroid<TCost> matroid;
    private readonly PaddedSet set;
    private readonly TierBases<TCost> bases;
    private readonly List<int> members = [];
    private readonly List<int> candidates = [];
    private CostSum<TCost> cost;
    private int padding;

    public MatroidCursor(LinearMatroid<TCost> matroid, Objective objective, SolveContext context)
        : base(new long[matroid.Layout.ElementCount], matroid.Layout, objective, context)
    {
        this.matroid = matroid;
        set = new PaddedSet(matroid.Rule, matroid.MaxSize, context);
        bases = new TierBases<TCost>(new CostOrder<TCost>(matroid, objective, context), objective, set);
        set.AddGreedily(bases.CheapestFirst);
        GreedyChoice.PointOf(set, Layout).CopyTo(Point, 0);
        padding = set.Members.Count(Transition.Outside);
    }

    /// <summary>The counts of the last point of the front.</summary>
    public long[] LeastCounts()
    {
        set.ShrinkTo(0);
        for (var tier = Objective.Free; tier <= Objective.TopTier; tier++)
            set.AddGreedily(bases.Of(tier));
        return Objective.CountsOf(GreedyChoice.PointOf(set, Layout));
    }

    public override bool TryFindCheapest(int leavingTier, int enteringTier, out Transition transition)
    {
        var swaps = FindSwaps(leavingTier, enteringTier);
        transition = swaps.Length > 0 ? swaps.MinBy(bases.PriceOf) : default;
        return swaps.Length > 0;
    }

    public override CostChange<TCost> Price(Transition transition) => matroid.Price(transition);

    public override void Move(Transition transition)
    {
        if (Apply([new(transition.Leaving, -1), new(transition.Entering, +1)]) is null)
            throw Independence.NoMatroid($"it refuses {Layout.Describe(transition)}, which any matroid would allow here");
    }

    public override CostChange<TCost>? Apply(ReadOnlySpan<Delta> deltas)
    {
        Context.CountStep();
        CostChange<TCost> price = default;
        foreach (var (element, units) in deltas)
        {
            if (element == Transition.Outside)
                continue;
            Point[element] += units;
            padding -= (int)units;
            price += Price(units > 0 ? new(Transition.Outside, element) : new(element, Transition.Outside));
        }

        return matroid.Rule.IsProved || matroid.IsFeasible(Point) ? price : null;
    }

    public override TCost Evaluate()
    {
        cost = default;
        return CostAfter(matroid.CostOf(Point));
    }

    public override double SizeOfTerms() =>
        Costs<TCost>.IsExact ? 0 : matroid.ItemCosts.Where((_, element) => Point[element] == 1).Sum(Costs<TCost>.Magnitude);

    public override TCost CostAfter(TCost price)
    {
        cost.Add(price);
        return cost.Value;
    }

    /// <summary>The swaps that empty one tier into another as far as they can, in the order in which to make them.</summary>
    protected Transition[] FindSequence(int leavingTier, int enteringTier) =>
        [.. FindSwaps(leavingTier, enteringTier).OrderBy(bases.PriceOf)];

    private Transition[] FindSwaps(int leavingTier, int enteringTier)
    {
        set.ShrinkTo(0);
        for (var tier = Objective.Free; tier <= Objective.TopTier; tier++)
        {
            if (tier != leavingTier)
                set.AddAll(Gather(tier, chosen: true, members));
        }

        return new SwapPairing(set).Find(Gather(leavingTier, chosen: true, members), Gather(enteringTier, chosen: false, candidates));
    }

    private Span<int> Gather(int tier, bool chosen, List<int> ends)
    {
        ends.Clear();
        var outsides = 0;
        foreach (var end in bases.Of(tier))
        {
            if ((end == Transition.Outside ? outsides++ < padding : Point[end] == 1) == chosen)
                ends.Add(end);
        }

        return CollectionsMarshal.AsSpan(ends);
    }
}
