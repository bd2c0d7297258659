using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Oracles;
using MConvex.Runtime.Engines.Oracles.Intersection;
using MConvex.Runtime.Model;

namespace MConvex;

/// <summary>
/// Valuated matroid intersection: the cheapest choice that two sets of rules both allow, such as at most one job for
/// each worker and at most one worker for each job.
/// </summary>
public static class MatroidIntersection
{
    /// <summary>
    /// Minimises the sum of two M♮-convex functions of the same elements, whose amounts are 0 or 1. It takes O(n³)
    /// evaluations, by Murota's augmenting algorithm.
    /// </summary>
    /// <exception cref="InfeasibleException">No solution is feasible for both functions.</exception>
    /// <exception cref="InvalidModelException">A range is wider than 0..1, or a function is not M♮-convex.</exception>
    public static IntersectionMinimum<TCost> Minimize<TCost>(
        IOracle<TCost> first,
        IOracle<TCost> second,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
        where TCost : struct, INumber<TCost> => MemoryBudget.Guard(() =>
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        Costs<TCost>.RequireSupportedType();
        if (first.ElementCount != second.ElementCount)
        {
            throw new ArgumentException(
                $"The first function has {Text.Number(first.ElementCount)} elements and the second "
                + $"{Text.Number(second.ElementCount)}. Both must have the same elements in the same order.",
                nameof(second));
        }

        var context = new SolveContext(options, cancellationToken);
        context.Choose("the minimum", Algorithm.Intersection);
        context.Enter(SolveStage.Minimizing);
        var one = StartAtMinimum(first, context);
        var other = StartAtMinimum(second, context);
        var graph = ExchangeGraph<TCost>.Between(one, other);
        if (!new AugmentingPaths<TCost>(graph).TryMeet())
        {
            var disputed = graph.Ends.Skip(1).Where(element => graph.SurplusOf(element) != 0);
            throw new InfeasibleException(
                "No solution is feasible for both functions. The nearest two differ in "
                + $"{Text.List([.. disputed.Select(element => $"'{first.NameOf(element)}'")])}.");
        }

        graph.RequireNoNegativeArc();
        var cost = new CostSum<TCost>();
        cost.Add(one.Evaluate());
        cost.Add(other.Evaluate());
        TCost[] potential = [.. graph.Ends.Skip(1).Select(element => graph.PotentialOf(element).Cost.Amount)];
        context.Enter(SolveStage.Done);
        return new IntersectionMinimum<TCost>(
            cost.Value, Allocation.Of(one.GroundSet, one.Point), context.Info, potential);
    });

    private static OracleCursor<IOracle<TCost>, TCost> StartAtMinimum<TCost>(
        IOracle<TCost> function, SolveContext context)
        where TCost : struct, INumber<TCost>
    {
        var oracle = new CheckedOracle<IOracle<TCost>, TCost>(
            function, new NamedGroundSet(function.ElementCount, function.NameOf), context);
        oracle.RequireZeroOne("Matroid intersection");
        var cursor = new OracleCursor<IOracle<TCost>, TCost>(oracle, Objective.None);
        DomainScaling<IOracle<TCost>, TCost>.Minimize(cursor, Objective.None);
        return cursor;
    }
}
