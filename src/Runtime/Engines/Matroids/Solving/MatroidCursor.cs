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
    private readonly List<int> members = [];
    private readonly List<int> candidates = [];
    private CostSum<TCost> cost;
    private Minor minor;

    // If not null, the set holds the current solution without this category.
    private int? categoryLeftOut;

    public MatroidCursor(LinearMatroid<TCost> matroid, Objective objective, SolveContext context)
        : base(new long[matroid.GroundSet.ElementCount], matroid.GroundSet, objective, context)
    {
        this.matroid = matroid;
        Set = new PaddedSet(matroid.Rule, matroid.MaxSize, context);
        Bases = new CategoryBases<TCost>(new CostOrder<TCost>(matroid, context), objective, Set);
        Set.AddGreedily(Bases.CheapestFirst(context));
        GreedyChoice.PointOf(Set, GroundSet).CopyTo(Point, 0);
        Padding = Set.Members.Count(Transition.Outside);
        minor = Bases.Whole;
    }

    /// <summary>The set in which independence is tested.</summary>
    protected PaddedSet Set { get; }

    protected CategoryBases<TCost> Bases { get; }

    /// <summary>By how many items the solution falls short of the greatest size.</summary>
    protected int Padding { get; private set; }

    /// <summary>The last point of the front: the cheapest of the solutions with the least counts.</summary>
    public long[] LastPoint()
    {
        var last = new PaddedSet(matroid.Rule, matroid.MaxSize, Context);
        for (var category = Objective.Free; category >= 0; category--)
            last.AddGreedily(Bases.Of(category));
        return GreedyChoice.PointOf(last, GroundSet);
    }

    public override bool TryFindCheapest(int leavingCategory, int enteringCategory, out Transition transition)
    {
        // Of the swaps with the least price, only that of the cheapest entering end is sure to be feasible on its own.
        Transition? best = null;
        FindSwaps(
            leavingCategory,
            enteringCategory,
            wants: swap => best is not { } known || Bases.PriceOf(swap) <= Bases.PriceOf(known),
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
            Padding -= (int)units;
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
        var order = RadixSort<TCost>.Order(Array.ConvertAll(swaps, Bases.PriceOf), Context);
        return Array.ConvertAll(order, place => swaps[place]);
    }

    /// <summary>Keeps searches to a minor, whose fixed ends must be at the bottom of <see cref="Set"/>.</summary>
    protected void SearchWithin(Minor next)
    {
        minor = next;
        categoryLeftOut = null;
    }

    private void FindSwaps(
        int leavingCategory, int enteringCategory, Func<Transition, bool> wants, Action<Transition> take)
    {
        if (categoryLeftOut != leavingCategory)
        {
            Set.ShrinkTo(minor.FixedCount);
            for (var category = Objective.Free; category >= 0; category--)
                Set.AddAll(category == leavingCategory ? [] : Gather(category, chosen: true, members));
            categoryLeftOut = leavingCategory;
        }

        new SwapPairing(Set, wants, take)
            .Find(Gather(leavingCategory, chosen: true, members), Gather(enteringCategory, chosen: false, candidates));
    }

    private Span<int> Gather(int category, bool chosen, List<int> ends)
    {
        ends.Clear();
        var outsides = minor.FixedPadding;
        foreach (var end in minor.Open[category])
        {
            // The copies of the outside are alike, so the first ones stand for the padding.
            if (end == Transition.Outside)
                outsides++;
            var isMember = end == Transition.Outside ? outsides <= Padding : Point[end] == 1;
            if (isMember == chosen)
                ends.Add(end);
        }

        return CollectionsMarshal.AsSpan(ends);
    }
}
