using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>
/// The paper's Algorithm 3. For each rank, a valuated matroid intersection finds the cheapest solution with fewer
/// elements of that rank and as many of those before it; of several, the one with the least counts. The next point is
/// the cheapest of these, of the first rank on a tie. A point costs m intersections for m ranks.
/// </summary>
internal sealed class IntersectionWalk<TOracle, TCost> : FrontWalk<TCost>
    where TOracle : IOracle<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly OracleCursor<TOracle, TCost> cursor;
    private readonly Subproblem[] subproblems;

    /// <param name="cursor">A cursor on the minimum with the least counts.</param>
    public IntersectionWalk(OracleCursor<TOracle, TCost> cursor)
        : base(cursor.Point, cursor.Objective)
    {
        this.cursor = cursor;
        subproblems = [.. Enumerable.Range(0, Counts.Length).Select(rank => new Subproblem(cursor.Fork(), rank))];
        Cost = cursor.Evaluate();
    }

    public override bool MoveNext()
    {
        (long[] Point, TCost Cost)? best = null;
        foreach (var subproblem in subproblems)
        {
            if (subproblem.Solve(Counts) is { } optimum
                && (best is not { } rival || cursor.Context.Sign(new CostChange<TCost>(rival.Cost, optimum.Cost)) < 0))
                best = optimum;
        }

        if (best is not { } next)
            return false;
        var price = new CostChange<TCost>(Cost, next.Cost);
        if (cursor.Context.Refutes(price) || (Costs<TCost>.IsExact && price.Amount == TCost.Zero))
            throw GroundSet.NotConvex(
                $"{Allocation.Of(cursor.GroundSet, next.Point)} improves on a point of the front");

        Arrive(next.Cost, price.Amount);
        var deltas = Point.Select((amount, element) => new Delta(element, next.Point[element] - amount));
        foreach (var (element, units) in deltas.Where(delta => delta.Units != 0).OrderBy(delta => delta.Units))
            Record(element, units);
        next.Point.CopyTo(Point, 0);
        return true;
    }

    /// <summary>
    /// The intersection for one rank. The augmenting algorithm may start from any pair of solutions that a potential
    /// proves optimal, so each solve starts from where the last one ended.
    /// </summary>
    private sealed class Subproblem
    {
        private readonly OracleCursor<TOracle, TCost> cursor;
        private readonly int rank;
        private readonly CountLimits<TCost> limits;
        private readonly ExchangeGraph<TCost> graph;

        public Subproblem(OracleCursor<TOracle, TCost> cursor, int rank)
        {
            this.cursor = cursor;
            this.rank = rank;
            limits = new CountLimits<TCost>([.. cursor.Point], cursor.Objective);
            graph = new ExchangeGraph<TCost>(cursor, limits, cursor.GroundSet, cursor.Objective, cursor.Context);
        }

        public (long[] Point, TCost Cost)? Solve(long[] counts)
        {
            if (counts[rank] == 0)
                return null;
            for (var earlier = 0; earlier < rank; earlier++)
                limits.Limit(earlier, counts[earlier], counts[earlier], graph);
            limits.Limit(rank, 0, counts[rank] - 1, graph);
            return new AugmentingPaths<TCost>(graph).TryMeet() ? (cursor.Point, cursor.Evaluate()) : null;
        }
    }
}
