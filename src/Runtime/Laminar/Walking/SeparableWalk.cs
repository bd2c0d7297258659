using System.Numerics;
using MConvex.Laminar.Structure;
using MConvex.Laminar.Terms;
using MConvex.Solvers;
using MConvex.Solvers.Fronts;

namespace MConvex.Laminar.Walking;

/// <summary>
/// The Pareto front of a model with no groups, by sorting. No move there changes the cost of another, so step k takes
/// the k-th cheapest unit from the counted elements and gives the k-th cheapest to the free ones or the outside. These
/// are the moves of <see cref="ParetoWalk{TCost}"/>, found in passes over memory and not by a search for each.
/// </summary>
internal sealed class SeparableWalk<TCost> : FrontWalk<TCost>
    where TCost : struct, INumber<TCost>
{
    // All units are priced at the start. That must not outgrow the model, nor be mostly in vain.
    private const int MostUnitsPerElement = 32;
    private const int MostUnitsPerStep = 8;
    private const int BytesPerUnit = 24;

    private readonly TermEvaluator<TCost> terms;
    private readonly SortedUnits<TCost> taken;
    private readonly SortedUnits<TCost> given;
    private readonly int steps;
    private CostSum<TCost> cost;
    private int step;

    private SeparableWalk(long[] point, TermEvaluator<TCost> terms, Ranges ranges, Objective counted, int taking, int giving)
        : base(point, counted)
    {
        (this.terms, taken, given, steps) = (terms, new(taking), new(giving), Math.Min(taking, giving));
        cost.Add(Cost = terms.Total(point));
        AddUnits(given, Transition.Outside, terms.Tree.Root, ranges.Min[terms.Tree.Root]);
        for (var element = 0; element < terms.Tree.ElementCount; element++)
        {
            var isCounted = counted.TierOf(element) == Objective.Counted;
            AddUnits(isCounted ? taken : given, element, element, (isCounted ? ranges.Min : ranges.Max)[element]);
        }

        taken.Sort(terms.Context);
        given.Sort(terms.Context);
    }

    /// <summary>A walk from the first point of the front, or null if this model is better left to the tree.</summary>
    public static SeparableWalk<TCost>? TryStart(long[] point, TermEvaluator<TCost> terms, Domain domain, Objective counted)
    {
        var (tree, ranges) = (terms.Tree, domain.Searched);
        if (tree.GroupCount > 1 || domain.HasEdges || !(Costs<TCost>.IsExact || Costs<TCost>.IsDouble))
            return null;
        (double taking, double giving) = (0, point[tree.Root] - ranges.Min[tree.Root]);
        for (var element = 0; element < tree.ElementCount; element++)
        {
            var tier = counted.TierOf(element);
            (taking, giving) = (taking + (tier * (point[element] - ranges.Min[element])), giving + ((1 - tier) * (ranges.Max[element] - point[element])));
        }

        var most = Math.Min(MostUnitsPerElement * (double)tree.ElementCount, MostUnitsPerStep * Math.Min(taking, giving));
        return taking + giving <= Math.Min(most, Array.MaxLength) && MemoryBudget.Allows((long)(taking + giving) * BytesPerUnit)
            ? new SeparableWalk<TCost>(point, terms, ranges, counted, (int)taking, (int)giving)
            : null;
    }

    public override bool MoveNext()
    {
        if (step == steps)
            return false;
        var ((leaving, loss), (entering, gain)) = (taken[step], given[step]);
        var (transition, price) = (new Transition(leaving, entering), Costs<TCost>.Add(loss, gain));
        if (Costs<TCost>.IsSaturated(loss) || Costs<TCost>.IsSaturated(gain) || Costs<TCost>.IsSaturated(price))
            throw Costs<TCost>.Overflow($"The cost of {terms.Tree.Describe(transition)}");
        cost.Add(price);
        transition.ApplyTo(Point, 1);
        step++;
        terms.Context.CountStep();
        Arrive(cost.Value, price);
        Record(leaving, -1);
        Record(entering, +1);
        return true;
    }

    private void AddUnits(SortedUnits<TCost> units, int end, int node, long limit)
    {
        var direction = Math.Sign(limit - Point[node]);
        CostChange<TCost> wayBack = new() { Amount = Costs<TCost>.Blocked };
        for (var amount = Point[node]; amount != limit; amount += direction)
        {
            var marginal = terms.Change(node, amount, amount + direction);
            terms.RequireConvexAt(node, amount, 1, direction < 0 ? marginal : wayBack, direction < 0 ? wayBack : marginal);
            units.Add(end, marginal.Amount);
            wayBack = marginal with { Amount = -marginal.Amount };
        }
    }
}
