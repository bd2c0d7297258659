using System.Numerics;
using MConvex.CompilerServices;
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
    /// Minimises the sum of two M♮-convex functions of the same elements, whose amounts are 0 or 1, by Murota's
    /// augmenting algorithm. It searches a matroid or a laminar model by its structure, and a hand-written oracle in
    /// O(n³) evaluations.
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
        var one = Check(first, context);
        var other = Check(second, context);
        var graph = new ExchangeGraph<TCost>(
            StartAtMinimum(first, one), StartAtMinimum(second, other), one.GroundSet, Objective.None, context);
        if (!new AugmentingPaths<TCost>(graph).TryMeet())
            throw IntersectionConflict.Explain(graph);

        new ArcAudit<TCost>(graph, side: 0).Run();
        new ArcAudit<TCost>(graph, side: 1).Run();
        var point = graph.Sides[0].Point;
        var cost = new CostSum<TCost>();
        cost.Add(one.EvaluateReached(point));
        cost.Add(other.EvaluateReached(point));
        TCost[] potential = [.. point.Select((_, element) => graph.PotentialOf(element).Cost.Amount)];
        context.Enter(SolveStage.Done);
        return new IntersectionMinimum<TCost>(cost.Value, Allocation.Of(one.GroundSet, point), context.Info, potential);
    });

    private static CheckedOracle<IOracle<TCost>, TCost> Check<TCost>(IOracle<TCost> function, SolveContext context)
        where TCost : struct, INumber<TCost>
    {
        var oracle = new CheckedOracle<IOracle<TCost>, TCost>(
            function, new NamedGroundSet(function.ElementCount, function.NameOf), context);
        oracle.RequireZeroOne("Matroid intersection");
        return oracle;
    }

    private static IExchanger<TCost> StartAtMinimum<TCost>(
        IOracle<TCost> function, CheckedOracle<IOracle<TCost>, TCost> oracle)
        where TCost : struct, INumber<TCost>
    {
        if (((function as IGeneratedOracle<TCost>)?.Bound ?? function) is IStructuredOracle<TCost> structured)
        {
            var side = structured.CreateExchanger(oracle.Start(), oracle.Context);
            new GreedyStart<TCost>(side, oracle.Context).Run(oracle.GroundSet);
            return side;
        }

        var cursor = new OracleCursor<IOracle<TCost>, TCost>(oracle, Objective.None);
        DomainScaling<IOracle<TCost>, TCost>.Minimize(cursor, Objective.None);
        return cursor;
    }
}
