using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Search;

/// <summary>
/// Finds one point of a lexicographic front by lowering each count in turn to its limit, along shortest paths.
/// Invariant: the solution is the cheapest with its counts so far, and of several has the least later ones. One unit
/// further down from a limit lies a candidate that leaves all later counts free, and the search stops once it would
/// cost as much as that. So it takes a path for each unit by which a count falls, however many points lie between.
/// </summary>
/// <param name="cursor">A cursor on the minimum with the least counts.</param>
internal class RankSearch<TCost>(Cursor<TCost> cursor)
    where TCost : struct, INumber<TCost>
{
    private readonly CategoryGraph<TCost> graph = new(cursor);
    private readonly List<Transition> path = [];

    // The best candidate so far, and what it costs more than the current solution.
    private long[]? candidate;
    private CostSum<TCost> excess;
    private double scaleOfExcess;

    protected Cursor<TCost> Cursor { get; } = cursor;

    protected long[] Counts { get; } = cursor.Objective.CountsOf(cursor.Point);

    /// <summary>The first point whose counts are at most the limits, or the last point if there is none.</summary>
    public (long[] Point, TCost Cost) FindAtMost(long[] limits)
    {
        Cursor.Context.Enter(SolveStage.Walking);
        var isOver = false;
        for (var rank = 0; rank < limits.Length && (isOver || Counts[rank] >= limits[rank]); rank++)
        {
            LowerTowards(rank, isOver ? long.MinValue : limits[rank]);
            isOver |= Counts[rank] > limits[rank];
            if (candidate is not null && (isOver || !IsCheaperThanCandidate(default)))
            {
                Make(Delta.Between(Cursor.Point, candidate, candidate.Length));
                break;
            }

            if (!isOver && rank + 1 < limits.Length && FindPath(rank) is { } price && IsCheaperThanCandidate(price))
                KeepCandidate(price);
        }

        return (Cursor.Point, Cursor.Evaluate());
    }

    /// <summary>
    /// May bring a count nearer to its limit by longer strides, if it restores the invariant. Returns the cost.
    /// </summary>
    protected virtual CostChange<TCost> Approach(int rank, long limit) => default;

    private void LowerTowards(int rank, long limit)
    {
        Spend(Approach(rank, limit));
        while (Counts[rank] > limit && FindPath(rank) is { } expected && IsCheaperThanCandidate(expected))
        {
            var price = Make([.. path.SelectMany(Delta.Of)]);

            // On an M♮-convex function the transitions of a shortest path add up, and lead to a dearer solution.
            if (Cursor.Context.Refutes(price - expected) || Cursor.Context.Refutes(expected - price))
                throw NotAdditive(path);
            if (Cursor.Context.Refutes(price))
                throw GroundSet.NotConvex($"{Describe(path)} would improve on what had to be a point of the front");
            Spend(price);
        }
    }

    private CostChange<TCost>? FindPath(int rank)
    {
        graph.ReadArcs(rank);
        return graph.FindPath(rank, path);
    }

    protected CostChange<TCost> Make(Delta[] deltas)
    {
        foreach (var (element, units) in deltas)
            Cursor.Objective.Tally(Counts, element, units);
        if (Cursor.Apply(deltas) is { } price)
            return price;
        var names = Text.List(Array.ConvertAll(deltas, delta => $"'{Cursor.GroundSet.NameOf(delta.Element)}'"));
        throw GroundSet.NotConvex($"the moves on {names} are each feasible, but not together");
    }

    /// <summary>On a tie the candidate wins, since its counts are lower.</summary>
    protected bool IsCheaperThanCandidate(CostChange<TCost> price) =>
        candidate is null
        || Cursor.Context.Sign(price - new CostChange<TCost> { Amount = excess.Value, Scale = scaleOfExcess }) < 0;

    private void KeepCandidate(CostChange<TCost> price)
    {
        candidate = Cursor.Point[..Cursor.GroundSet.ElementCount];
        foreach (var transition in path)
            transition.ApplyTo(candidate, 1);
        excess = default;
        excess.Add(price.Amount);
        scaleOfExcess = price.Scale;
    }

    private void Spend(CostChange<TCost> price)
    {
        if (candidate is null)
            return;
        excess.Add(-price.Amount);
        scaleOfExcess = Math.Max(scaleOfExcess, price.Scale);
    }

    protected InvalidModelException NotAdditive(IEnumerable<Transition> transitions) =>
        GroundSet.NotConvex($"{Describe(transitions)} cost one sum apart, another together");

    private string Describe(IEnumerable<Transition> transitions) =>
        Text.List([.. transitions.Select(Cursor.GroundSet.Describe)]);
}
