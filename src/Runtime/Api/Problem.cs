using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines;
using MConvex.Runtime.Model;
using MConvex.Runtime.Results;
using MConvex.Runtime.Search;

namespace MConvex;

/// <summary>
/// A cost over integer amounts, with every question that can be asked of it. A generated model has the same members.
/// Solving changes nothing, so one problem can be solved from several threads at once.
/// </summary>
/// <typeparam name="TCost"><see cref="long"/>, <see cref="decimal"/> or <see cref="double"/>.</typeparam>
/// <typeparam name="TSolution">How a solution is presented.</typeparam>
public partial class Problem<TCost, TSolution>
    where TCost : struct, INumber<TCost>
{
    private readonly GroundSet groundSet;
    private readonly IEngineSource<TCost> engines;
    private readonly Func<Allocation, TSolution> toSolution;

    internal Problem(IEngineSource<TCost> engines, Func<Allocation, TSolution> toSolution)
    {
        Costs<TCost>.RequireSupportedType();
        groundSet = engines.GroundSet;
        this.engines = engines;
        this.toSolution = toSolution;
    }

    private Objective Counted => groundSet.Counted
        ?? throw new InvalidOperationException(
            "Nothing is counted. Say which elements count when you create the problem.");

    private Objective Ranked => groundSet.Ranked
        ?? throw new InvalidOperationException("Nothing has a rank. Give the ranks when you create the problem.");

    /// <summary>Finds the cheapest solution.</summary>
    /// <exception cref="InfeasibleException">No solution satisfies the bounds.</exception>
    /// <exception cref="InvalidModelException">The data breaks the declaration.</exception>
    /// <exception cref="OverflowException">The cost leaves its type.</exception>
    public Minimum<TCost, TSolution> Minimize(
        SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Solve(new(options, cancellationToken), context =>
        {
            context.Enter(SolveStage.Minimizing);
            var (point, cost, isUnique) = engines.Start(context).Minimize();
            var amounts = Allocation.Of(groundSet, point);
            context.Enter(SolveStage.Done);
            return new Minimum<TCost, TSolution>(
                CostsOf(amounts, cost), toSolution(amounts), amounts, context.Info, isUnique);
        });

    /// <summary>Finds the whole trade-off between the cost and the count, cheapest point first.</summary>
    /// <exception cref="ProblemTooLargeException">The front is too large to store.</exception>
    /// <inheritdoc cref="Minimize" path="/exception"/>
    public ParetoFront<TCost, TSolution> ParetoFront(
        SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Solve(new(options, cancellationToken), context =>
        {
            var store = new StoredFront<TCost>(WalkParetoFront(context), groundSet, context);
            var higherCosts = HigherCostsOf(store.AllocationAt(0));
            return new ParetoFront<TCost, TSolution>(store, higherCosts, context.Info, toSolution);
        });

    /// <summary>Finds the whole trade-off between the cost and the ranked counts, cheapest point first.</summary>
    /// <inheritdoc cref="ParetoFront" path="/exception"/>
    public LexicographicFront<TCost, TSolution> LexicographicFront(
        SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Solve(new(options, cancellationToken), context =>
        {
            var store = new StoredFront<TCost>(WalkLexicographicFront(context), groundSet, context);
            var higherCosts = HigherCostsOf(store.AllocationAt(0));
            return new LexicographicFront<TCost, TSolution>(store, higherCosts, context.Info, toSolution);
        });

    /// <summary>The points of <see cref="ParetoFront"/> one at a time, in constant memory and with no limit.</summary>
    public IEnumerable<ParetoPoint<TCost, TSolution>> StreamParetoFront(
        SolveOptions? options = null, CancellationToken cancellationToken = default) => Stream(
            WalkParetoFront,
            (walk, amounts) =>
                new ParetoPoint<TCost, TSolution>(walk.Cost, walk.Counts[0], walk.Price, amounts, toSolution),
            options,
            cancellationToken);

    /// <summary>
    /// The points of <see cref="LexicographicFront"/> one at a time, in constant memory and with no limit.
    /// </summary>
    public IEnumerable<LexicographicPoint<TCost, TSolution>> StreamLexicographicFront(
        SolveOptions? options = null, CancellationToken cancellationToken = default) => Stream(
            WalkLexicographicFront,
            (walk, amounts) => new LexicographicPoint<TCost, TSolution>(walk.Cost, walk.Price, amounts, toSolution),
            options,
            cancellationToken);

    private static TResult Solve<TResult>(SolveContext context, Func<SolveContext, TResult> solve) =>
        MemoryBudget.Guard(() => Horizon.WidenFor(context, solve));

    /// <summary>A stream or a check cannot start again, so it needs room for every point from the start.</summary>
    private SolveContext WithRoomForAFront(SolveContext context)
    {
        if (groundSet.Declaration is { } model && Horizon.IsNeeded(model))
        {
            var quietOptions = context.Options with { Progress = null, Algorithm = Algorithm.Automatic };
            var minimum = Minimize(quietOptions, context.CancellationToken);
            context.Headroom = Horizon.HeadroomAround(minimum.Amounts);
        }

        return context;
    }

    private TCost[] HigherCostsOf(Allocation amounts) => engines.Declared?.HigherCostsOf(amounts) ?? [];

    private TCost[] CostsOf(Allocation amounts, TCost lowest) => [.. HigherCostsOf(amounts), lowest];

    private IFrontEngine<TCost> StartAgainst(Objective objective, SolveContext context)
    {
        context.Enter(SolveStage.Minimizing);
        return engines.StartAgainst(objective, context);
    }

    private FrontWalk<TCost> WalkParetoFront(SolveContext context) =>
        StartAgainst(Counted, context).WalkParetoFront(Counted);

    private FrontWalk<TCost> WalkLexicographicFront(SolveContext context) =>
        StartAgainst(Ranked, context).WalkLexicographicFront(Ranked);

    private IEnumerable<TPoint> Stream<TPoint>(
        Func<SolveContext, FrontWalk<TCost>> startWalk,
        Func<FrontWalk<TCost>, Allocation, TPoint> toPoint,
        SolveOptions? options,
        CancellationToken cancellationToken)
    {
        var context = WithRoomForAFront(new SolveContext(options, cancellationToken));
        var walk = Solve(context, startWalk);
        var quietOptions = context.Options with { Progress = null };
        var stream = MemoryBudget.Guard(() => new StreamedFront<TCost>(
            walk,
            groundSet,
            () => Solve(new(quietOptions, CancellationToken.None) { Headroom = context.Headroom }, startWalk)));
        Func<bool> moveNext = MoveNext;
        context.Enter(SolveStage.Walking, walk.KnowsLength ? walk.LeastPoints : null);
        do
        {
            context.Points++;
            yield return toPoint(walk, stream.Current);
            cancellationToken.ThrowIfCancellationRequested();
        }
        while (MemoryBudget.Guard(moveNext));
        context.Enter(SolveStage.Done, context.Points);

        bool MoveNext()
        {
            try
            {
                return stream.MoveNext();
            }
            catch (HorizonException)
            {
                throw Horizon.EndlessFront();
            }
        }
    }
}
