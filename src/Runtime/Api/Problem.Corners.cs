using MConvex.Runtime.Engines.Objectives;

namespace MConvex;

// The fronts that hold only their corners.
public partial class Problem<TCost, TSolution>
{
    /// <summary>
    /// Finds the two ends of the Pareto front, and the points where the price of a counted unit changes. They can be
    /// few where the front is far too long to store, and any count has them, even one that does not fit a network.
    /// </summary>
    /// <inheritdoc cref="ParetoFront" path="/exception"/>
    public ParetoFront<TCost, TSolution> ParetoCorners(
        SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Solve(new(options, cancellationToken), context =>
        {
            context.Enter(SolveStage.Minimizing);
            var store = CornerSearch.AgainstCount(engines, Counted, context);
            context.Enter(SolveStage.Done, store.Count);
            var higherCosts = HigherCostsOf(store.AllocationAt(0));
            return new ParetoFront<TCost, TSolution>(store, higherCosts, context.Info, toSolution);
        });

    /// <summary>Finds the corners of the trade-off between the two lowest priorities. Higher ones are held.</summary>
    /// <exception cref="InvalidOperationException">All costs have one priority.</exception>
    /// <inheritdoc cref="ParetoFront" path="/exception"/>
    public CostFront<TCost, TSolution> CostCorners(
        SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Solve(new(options, cancellationToken), context =>
        {
            if (engines.Declared is not { Model.Priorities.Length: > 1 } source)
                throw new InvalidOperationException("There is only one cost. Give the other another priority.");
            context.Enter(SolveStage.Minimizing);
            var store = CornerSearch.AgainstCost(source, context);
            var costs = Enumerable.Range(0, store.Count)
                .Select(index => CostsOf(store.AllocationAt(index), store.CostAt(index)))
                .ToArray();
            var names = Array.ConvertAll(source.Model.Priorities, source.Model.NameOfPriority);
            context.Enter(SolveStage.Done, store.Count);
            return new CostFront<TCost, TSolution>(store, costs, names, context.Info, toSolution);
        });
}
