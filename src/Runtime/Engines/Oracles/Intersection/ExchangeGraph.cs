using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>
/// The graph on the elements and the outside whose arcs pass a surplus on. An element has a surplus where the first
/// solution holds more of it than the second. The first passes it from u to v by the transition (u, v), the second by
/// (v, u). Invariant: no arc is negative once the potential of its tail is added and that of its head taken off.
/// </summary>
internal sealed class ExchangeGraph<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Objective objective;
    private readonly Weight<TCost>[] potentials;

    /// <summary>Starts with no potential.</summary>
    /// <param name="first">On the minimum with the least counts of the objective.</param>
    /// <param name="second">On a minimum.</param>
    /// <param name="groundSet">The elements.</param>
    /// <param name="objective">Breaks ties.</param>
    /// <param name="context">The solve.</param>
    public ExchangeGraph(
        IExchanger<TCost> first,
        IExchanger<TCost> second,
        GroundSet groundSet,
        Objective objective,
        SolveContext context)
    {
        this.objective = objective;
        Sides = [first, second];
        GroundSet = groundSet;
        Context = context;
        Zero = new Weight<TCost>(default, new long[objective.RankCount]);
        Order = new WeightOrder<TCost>(Context, ElementCount);
        potentials = [.. Enumerable.Repeat(Zero, ElementCount + 1)];
    }

    public IExchanger<TCost>[] Sides { get; }

    public GroundSet GroundSet { get; }

    public int ElementCount => GroundSet.ElementCount;

    public SolveContext Context { get; }

    public Weight<TCost> Zero { get; }

    public WeightOrder<TCost> Order { get; }

    public IEnumerable<int> Ends => Enumerable.Range(Transition.Outside, ElementCount + 1);

    public ref Weight<TCost> PotentialOf(int end) => ref potentials[end - Transition.Outside];

    /// <summary>
    /// The ends with a surplus and those with a shortfall, in order. The outside has what makes them add up to nothing.
    /// </summary>
    public (List<int> Surpluses, List<int> Shortfalls) FindDisputed()
    {
        var first = Sides[0].Point;
        var second = Sides[1].Point;
        List<int> surpluses = [];
        List<int> shortfalls = [];
        for (var element = NextFrom(0); element < ElementCount; element = NextFrom(element + 1))
            (first[element] > second[element] ? surpluses : shortfalls).Add(element);
        if (surpluses.Count != shortfalls.Count)
            (surpluses.Count < shortfalls.Count ? surpluses : shortfalls).Insert(0, Transition.Outside);
        return (surpluses, shortfalls);

        int NextFrom(int start) => start + first.AsSpan(start).CommonPrefixLength(second.AsSpan(start));
    }

    /// <summary>Lists one side's arcs out of an end, or else into it.</summary>
    public void ListArcs(int side, int end, ITransitionSink<TCost> sink, bool outward = true) =>
        Sides[side].ListTransitions(end, leaves: (side == 0) == outward, sink);

    /// <summary>The price of an arc's transition with the potentials taken in.</summary>
    public CostChange<TCost> ReducedCost(Arc arc, CostChange<TCost> price)
    {
        var reduced = price + PotentialOf(arc.Tail).Cost - PotentialOf(arc.Head).Cost;
        return Context.Refutes(reduced)
            ? throw GroundSet.NotConvex($"a cycle of moves that includes {Describe(arc)} has a negative cost")
            : reduced;
    }

    /// <summary>Completes a reduced cost with the counts, which are charged to the first function.</summary>
    public Weight<TCost> ReducedWeight(Arc arc, CostChange<TCost> reducedCost)
    {
        if (objective.RankCount == 0)
            return Zero with { Cost = reducedCost };
        var counts = (PotentialOf(arc.Tail) - PotentialOf(arc.Head)).Counts;
        if (arc.Side == 0)
        {
            objective.Tally(counts, arc.Tail, -1);
            objective.Tally(counts, arc.Head, +1);
        }

        return new Weight<TCost>(reducedCost, counts);
    }

    /// <summary>
    /// Makes all the transitions of a path. On a shortest one with the fewest arcs, their costs add up.
    /// </summary>
    public void Follow(IEnumerable<Arc> path)
    {
        foreach (var arcs in path.GroupBy(arc => arc.Side))
        {
            var side = Sides[arcs.Key];
            var expected = arcs.Select(arc => side.TryPrice(arc.Transition)).Aggregate((sum, price) => sum + price);
            Delta[] deltas = [.. arcs.SelectMany(arc => Delta.Of(arc.Transition))];
            if (side.Apply(deltas) - expected is not { } error
                || Context.Refutes(error with { Amount = -TCost.Abs(error.Amount) }))
                throw GroundSet.NotConvex(
                    $"{Text.List([.. arcs.Select(Describe)])} cost one sum apart, another together");
        }
    }

    private string Describe(Arc arc) => GroundSet.Describe(arc.Transition);
}

/// <summary>
/// An arc of an <see cref="ExchangeGraph{TCost}"/>, made by the first function (side 0) or the second (1).
/// </summary>
internal readonly record struct Arc(int Side, int Tail, int Head)
{
    public Transition Transition => Side == 0 ? new(Tail, Head) : new(Head, Tail);
}
