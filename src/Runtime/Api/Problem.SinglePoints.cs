using MConvex.Runtime.Core;
using MConvex.Runtime.Search;

namespace MConvex;

// The answers that need no whole front.
public partial class Problem<TCost, TSolution>
{
    /// <summary>Finds the cheapest solution whose count is exactly <paramref name="count"/>.</summary>
    /// <inheritdoc cref="Minimize" path="/exception"/>
    public CountedMinimum<TCost, TSolution> CheapestWithCount(
        long count, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        FindPoint(search => Reach(search, count), options, cancellationToken);

    /// <summary>
    /// Finds the cheapest solution whose count is at most <paramref name="count"/>: a point of the front.
    /// </summary>
    /// <inheritdoc cref="Minimize" path="/exception"/>
    public CountedMinimum<TCost, TSolution> CheapestWithCountAtMost(
        long count, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        FindPoint(search => Reach(search, Math.Min(count, search.Count)), options, cancellationToken);

    /// <summary>Finds the front's point of least count whose cost is at most <paramref name="budget"/>.</summary>
    /// <inheritdoc cref="Minimize" path="/exception"/>
    public CountedMinimum<TCost, TSolution> LeastCountWithin(
        TCost budget, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        TCost.IsNaN(budget)
            ? throw new ArgumentOutOfRangeException(nameof(budget), "The budget must be a number.")
            : FindPoint(search => Spend(search, budget), options, cancellationToken);

    private void Reach(CountSearch<TCost> search, long count)
    {
        // Making more moves than it takes is no convex problem, and nobody's wish.
        if (Counted.Baseline is not null && count > search.Count)
        {
            throw new ArgumentOutOfRangeException(
                nameof(count),
                $"The cheapest solution takes only {Text.Number(search.Count)} moves. Use CheapestWithCountAtMost.");
        }

        search.MoveTowards(count);
        if (search.Count == count)
            return;

        // If overflow stopped the search and no bound did, this says so.
        search.Evaluate();
        var wish = Counted.Baseline is null
            ? $"has a count of {Text.Number(count)}"
            : $"is within {Text.Number(count)} moves";
        throw new InfeasibleException(
            $"No solution {wish}: the {(search.Count > count ? "least" : "most")} that "
            + $"the bounds allow is {Text.Number(search.Count)}.");
    }

    private static void Spend(CountSearch<TCost> search, TCost budget)
    {
        // Breaking ties may have left the first point dearer than another minimum by rounding.
        if (!search.IsWithin(budget, TieBreak.NoiseAllowance(0)))
        {
            throw new InfeasibleException(
                $"No solution is within a budget of {Text.Number(budget)}: "
                + $"the cheapest costs {Text.Number(search.Evaluate())}.");
        }

        search.SpendUpTo(budget);
    }

    private CountedMinimum<TCost, TSolution> FindPoint(
        Action<CountSearch<TCost>> move, SolveOptions? options, CancellationToken cancellationToken) =>
        Solve(new(options, cancellationToken), context =>
        {
            var search = StartAgainst(Counted, context).SearchCounts(Counted);
            context.Enter(SolveStage.Walking);
            move(search);
            var cost = search.Evaluate();
            var amounts = Allocation.Of(groundSet, search.Point);
            context.Enter(SolveStage.Done);
            return new CountedMinimum<TCost, TSolution>(
                CostsOf(amounts, cost), toSolution(amounts), amounts, context.Info, search.Count);
        });
}
