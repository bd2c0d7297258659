using System.Numerics;
using System.Runtime.InteropServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// A cursor on a matroid with linear costs. It starts on the minimum with the least counts. The cheapest transition
/// between two categories is the first of their swap sequence, which takes O(r log r) tests at rank r.
/// </summary>
internal class MatroidCursor<TCost> : Cursor<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly LinearMatroid<TCost> matroid;
    private readonly PaddedSet set;
    private readonly CategoryBases<TCost> bases;
    private readonly List<int> members = [];
    private readonly List<int> candidates = [];
    private CostSum<TCost> cost;
    private int padding;

    // If not null, the set holds the current solution without this category.
    private int? categoryLeftOut;

    public MatroidCursor(LinearMatroid<TCost> matroid, Objective objective, SolveContext context)
        : base(new long[matroid.GroundSet.ElementCount], matroid.GroundSet, objective, context)
    {
        this.matroid = matroid;
        set = new PaddedSet(matroid.Rule, matroid.MaxSize, context);
        bases = new CategoryBases<TCost>(new CostOrder<TCost>(matroid, context), objective, set);
        set.AddGreedily(bases.CheapestFirst(context));
        GreedyChoice.PointOf(set, GroundSet).CopyTo(Point, 0);
        padding = set.Members.Count(Transition.Outside);
    }

    /// <summary>The counts of the last point of the front.</summary>
    public long[] LeastCounts()
    {
        categoryLeftOut = null;
        set.ShrinkTo(0);
        for (var category = Objective.Free; category >= 0; category--)
            set.AddGreedily(bases.Of(category));
        return Objective.CountsOf(GreedyChoice.PointOf(set, GroundSet));
    }

    public override bool TryFindCheapest(int leavingCategory, int enteringCategory, out Transition transition)
    {
        // Of the swaps with the least price, only that of the cheapest entering end is sure to be feasible on its own.
        Transition? best = null;
        FindSwaps(
            leavingCategory,
            enteringCategory,
            wants: swap => best is not { } known || bases.PriceOf(swap) <= bases.PriceOf(known),
            take: swap => best = swap);
        transition = best.GetValueOrDefault();
        return best is not null;
    }

    public override CostChange<TCost> Price(Transition transition) => matroid.Price(transition);

    public override void Move(Transition transition)
    {
        if (Apply([new(transition.Leaving, -1), new(transition.Entering, +1)]) is null)
            throw Independence.NoMatroid($"it refuses {GroundSet.Describe(transition)}, which a matroid would allow");
    }

    public override CostChange<TCost>? Apply(ReadOnlySpan<Delta> deltas)
    {
        Context.CountStep();
        categoryLeftOut = null;
        CostChange<TCost> price = default;
        foreach (var (element, units) in deltas)
        {
            if (element == Transition.Outside)
                continue;
            Point[element] += units;
            padding -= (int)units;
            var term = Price(units > 0 ? new(Transition.Outside, element) : new(element, Transition.Outside));
            price += term;

            // Term by term, so that a large cost takes its rounding with it when it leaves.
            if (Costs<TCost>.IsDouble)
                cost.Add(term.Amount);
        }

        return matroid.Rule.IsProved || matroid.IsFeasible(Point) ? price : null;
    }

    public override TCost Evaluate()
    {
        cost = matroid.SumOf(Point);
        return cost.Value;
    }

    public override double SizeOfTerms() =>
        Costs<TCost>.IsExact
            ? 0
            : matroid.ItemCosts.Where((_, element) => Point[element] == 1).Sum(Costs<TCost>.Magnitude);

    public override TCost CostAfter(TCost price)
    {
        if (!Costs<TCost>.IsDouble)
            cost.Add(price);
        return cost.Value;
    }

    /// <summary>
    /// The swaps that empty one category into another as far as they can, in the order in which to make them.
    /// </summary>
    protected Transition[] FindSequence(int leavingCategory, int enteringCategory)
    {
        var found = new Stack<Transition>();
        FindSwaps(leavingCategory, enteringCategory, wants: _ => true, take: found.Push);

        // Of two swaps with one price, that of the cheaper entering end must come first.
        var swaps = found.ToArray();
        var order = RadixSort<TCost>.Order(Array.ConvertAll(swaps, bases.PriceOf), Context);
        return Array.ConvertAll(order, place => swaps[place]);
    }

    private void FindSwaps(
        int leavingCategory, int enteringCategory, Func<Transition, bool> wants, Action<Transition> take)
    {
        if (categoryLeftOut != leavingCategory)
        {
            set.ShrinkTo(0);
            for (var category = Objective.Free; category >= 0; category--)
                set.AddAll(category == leavingCategory ? [] : Gather(category, chosen: true, members));
            categoryLeftOut = leavingCategory;
        }

        new SwapPairing(set, wants, take)
            .Find(Gather(leavingCategory, chosen: true, members), Gather(enteringCategory, chosen: false, candidates));
    }

    private Span<int> Gather(int category, bool chosen, List<int> ends)
    {
        ends.Clear();
        var outsides = 0;
        foreach (var end in bases.Of(category))
        {
            // The copies of the outside are alike, so the first ones stand for the padding.
            if (end == Transition.Outside)
                outsides++;
            var isMember = end == Transition.Outside ? outsides <= padding : Point[end] == 1;
            if (isMember == chosen)
                ends.Add(end);
        }

        return CollectionsMarshal.AsSpan(ends);
    }
}
