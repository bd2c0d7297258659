using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>
/// The graph on the elements and the outside whose arcs pass a surplus on. An element has a surplus where the first
/// solution holds more of it than the second. The first passes it from u to v by the transition (u, v), the second by
/// (v, u). Invariant: no arc is negative once the potential of its tail is added and that of its head taken off.
/// </summary>
internal sealed class ExchangeGraph<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Cursor<TCost> first;
    private readonly IExchanger<TCost>[] sides;
    private readonly Weight<TCost>[] potentials;

    private ExchangeGraph(Cursor<TCost> first, IExchanger<TCost>[] sides)
    {
        this.first = first;
        this.sides = sides;
        Zero = new Weight<TCost>(default, new long[first.Objective.RankCount]);
        Order = new WeightOrder<TCost>(Context, ElementCount);
        potentials = [.. Enumerable.Repeat(Zero, ElementCount + 1)];
    }

    public int ElementCount => first.GroundSet.ElementCount;

    public SolveContext Context => first.Context;

    public Weight<TCost> Zero { get; }

    public WeightOrder<TCost> Order { get; }

    public IEnumerable<int> Ends => Enumerable.Range(Transition.Outside, ElementCount + 1);

    /// <summary>Starts with no potential.</summary>
    /// <param name="first">On the minimum with the least counts of its objective, which breaks all ties.</param>
    /// <param name="second">On a minimum.</param>
    public static ExchangeGraph<TCost> Between<TFirst>(TFirst first, IExchanger<TCost> second)
        where TFirst : Cursor<TCost>, IExchanger<TCost> => new(first, [first, second]);

    public ref Weight<TCost> PotentialOf(int end) => ref potentials[end - Transition.Outside];

    /// <summary>The outside has the surplus that makes them all add up to nothing.</summary>
    public long SurplusOf(int end) => end == Transition.Outside
        ? sides[1].Point.Sum() - sides[0].Point.Sum()
        : sides[0].Point[end] - sides[1].Point[end];

    /// <summary>The cost of an arc with the potentials taken in, or null if there is no such arc.</summary>
    public CostChange<TCost>? ReducedCost(Arc arc)
    {
        if (sides[arc.Side].TryPrice(arc.Transition) is not { } price)
            return null;
        var reduced = price + PotentialOf(arc.Tail).Cost - PotentialOf(arc.Head).Cost;
        return Context.Refutes(reduced)
            ? throw GroundSet.NotConvex($"a cycle of moves that includes {Describe(arc)} has a negative cost")
            : reduced;
    }

    /// <summary>Completes a reduced cost with the counts, which are charged to the first function.</summary>
    public Weight<TCost> ReducedWeight(Arc arc, CostChange<TCost> reducedCost)
    {
        var counts = (PotentialOf(arc.Tail) - PotentialOf(arc.Head)).Counts;
        if (arc.Side == 0)
        {
            first.Objective.Tally(counts, arc.Tail, -1);
            first.Objective.Tally(counts, arc.Head, +1);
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
            var side = sides[arcs.Key];
            var expected = arcs.Select(arc => side.TryPrice(arc.Transition)).Aggregate((sum, price) => sum + price);
            Delta[] deltas =
            [
                .. arcs.Select(arc => arc.Transition)
                    .SelectMany(move => new Delta[] { new(move.Leaving, -1), new(move.Entering, +1) })
                    .Where(delta => delta.Element != Transition.Outside),
            ];
            if (side.Apply(deltas) - expected is not { } error
                || Context.Refutes(error with { Amount = -TCost.Abs(error.Amount) }))
                throw GroundSet.NotConvex(
                    $"{Text.List([.. arcs.Select(Describe)])} cost one sum apart, another together");
        }
    }

    /// <summary>Confirms the invariant on every arc, of which a search reads only those that it needs.</summary>
    public void RequireNoNegativeArc()
    {
        foreach (var tail in Ends)
        {
            foreach (var head in Ends.Where(end => end != tail))
            {
                ReducedCost(new Arc(0, tail, head));
                ReducedCost(new Arc(1, tail, head));
            }
        }
    }

    private string Describe(Arc arc) => first.GroundSet.Describe(arc.Transition);
}

/// <summary>
/// An arc of an <see cref="ExchangeGraph{TCost}"/>, made by the first function (side 0) or the second (1).
/// </summary>
internal readonly record struct Arc(int Side, int Tail, int Head)
{
    public Transition Transition => Side == 0 ? new(Tail, Head) : new(Head, Tail);
}
