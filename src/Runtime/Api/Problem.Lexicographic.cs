using MConvex.Runtime.Core;
using MConvex.Runtime.Engines;
using MConvex.Runtime.Engines.Networks;
using MConvex.Runtime.Engines.Trees;

namespace MConvex;

// The single answers against ranks, and the check of their front.
public partial class Problem<TCost, TSolution>
{
    /// <summary>
    /// Finds the cheapest solution whose counts are lexicographically at most <paramref name="counts"/>: a point of
    /// <see cref="LexicographicFront"/>. So a count may be over its limit if an earlier one is under its own.
    /// </summary>
    /// <param name="counts">A limit for each rank that occurs, lowest rank first.</param>
    /// <param name="options">How to solve.</param>
    /// <param name="cancellationToken">Stops the solve.</param>
    /// <inheritdoc cref="Minimize" path="/exception"/>
    public LexicographicMinimum<TCost, TSolution> CheapestWithCountsAtMost(
        IReadOnlyList<long> counts, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(counts);
        long[] limits = [.. counts];
        if (limits.Length != Ranked.RankCount)
        {
            var names = Text.List(Array.ConvertAll(Ranked.Names, name => $"'{name}'"));
            throw new ArgumentException(
                $"Give one count for each rank that occurs: {names}. "
                + $"That is {Text.Number(Ranked.RankCount)}, not {Text.Number(limits.Length)}.",
                nameof(counts));
        }

        // Every candidate needs room, and not only the answer. A limit below 0 needs more.
        var context = WithRoomForAFront(new(options, cancellationToken));
        var beyond = limits.Sum(limit => -2.0 * Math.Min(limit, 0));
        context.Headroom = long.CreateSaturating((context.Headroom + beyond) * Math.Max(limits.Length, 1));
        var answer = FindRankedPoint(limits, context);
        return limits.AsSpan().SequenceCompareTo([.. answer.Counts]) >= 0 ? answer : throw new InfeasibleException(
            $"No solution has counts of at most {Text.Counts(limits)}: "
            + $"the least that the bounds allow are {Text.Counts(answer.Counts)}.");
    }

    /// <summary>
    /// Finds the cheapest of the solutions with the lexicographically least counts: the last point of
    /// <see cref="LexicographicFront"/>.
    /// </summary>
    /// <inheritdoc cref="Minimize" path="/exception"/>
    public LexicographicMinimum<TCost, TSolution> CheapestWithLeastCounts(
        SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        FindRankedPoint([.. Enumerable.Repeat(long.MinValue, Ranked.RankCount)], new(options, cancellationToken));

    /// <summary>
    /// Confirms from the optimality conditions, and with none of the search's code, that points are the whole
    /// lexicographic front.
    /// </summary>
    public Verification Verify(
        IEnumerable<LexicographicPoint<TCost, TSolution>> front,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(front);
        var points = front.Select(point => (point.Cost, point.Counts, point.Amounts));
        return CheckFront(
            new(options, cancellationToken),
            context => engines.StartAgainst(Ranked, context).CreateLexicographicVerifier(Ranked).Check(points));
    }

    private LexicographicMinimum<TCost, TSolution> FindRankedPoint(long[] limits, SolveContext context) =>
        Solve(context, _ =>
        {
            var (point, cost) = StartForRankedPoint(context).FindCountsAtMost(Ranked, limits);
            var amounts = Allocation.Of(groundSet, point);
            context.Enter(SolveStage.Done);
            return new LexicographicMinimum<TCost, TSolution>(
                CostsOf(amounts, cost), toSolution(amounts), amounts, context.Info, Ranked, Ranked.CountsOf(point));
        });

    private IFrontEngine<TCost> StartForRankedPoint(SolveContext context)
    {
        if (engines is not TreeEngineSource<TCost> trees
            || context.Options.Algorithm is not (Algorithm.Automatic or Algorithm.Network))
            return StartAgainst(Ranked, context);
        context.Enter(SolveStage.Minimizing);
        return RankedTree.ChooseEngine(trees.PrepareTree(context), Ranked);
    }
}
