using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Oracles.Intersection;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Oracles;

/// <summary>Runs the paper's algorithms, which need nothing but an oracle.</summary>
internal sealed class OracleEngine<TOracle, TCost>(CheckedOracle<TOracle, TCost> oracle) : IFrontEngine<TCost>
    where TOracle : IOracle<TCost>
    where TCost : struct, INumber<TCost>
{
    // A search by penalties costs about as much as a walk of some thousands of steps for each element.
    private const long WidestWalked = 4096;

    private readonly SolveContext context = oracle.Context;

    /// <summary>Checks the terms of an oracle that was made from a model.</summary>
    public Func<ConvexityFindings>? TermCheck { get; init; }

    public Optimum<TCost> Minimize()
    {
        var algorithm = context.Choose(
            "the minimum",
            oracle.IsZeroOne ? Algorithm.Greedy : Algorithm.Scaling,
            Algorithm.Scaling,
            Algorithm.SteepestDescent,
            Algorithm.Greedy);
        if (algorithm == Algorithm.Greedy)
            oracle.RequireZeroOne("Algorithm.Greedy");

        var cursor = new OracleCursor<TOracle, TCost>(oracle, Objective.None);
        if (algorithm == Algorithm.SteepestDescent)
            SteepestDescent.Minimize(cursor);
        else
            DomainScaling<TOracle, TCost>.Minimize(cursor, Objective.None);
        var isUnique = OracleTies.Break(cursor);
        return new Optimum<TCost>(cursor.Point, cursor.Evaluate(), isUnique);
    }

    public FrontWalk<TCost> WalkParetoFront(Objective counted)
    {
        // Algorithm 2 needs a fixed total and the last point. Without either, Algorithm 1 is the default.
        var changeOfTotal = FindChangeOfTotal();
        var last = FindLastPoint(counted);
        var fastest = changeOfTotal is null && last is not null ? Algorithm.TargetedScan : Algorithm.FullScan;
        var algorithm = context.Choose("the Pareto front", fastest, Algorithm.FullScan, Algorithm.TargetedScan);
        if (algorithm == Algorithm.TargetedScan && changeOfTotal is { } transition)
        {
            throw new InvalidModelException(
                $"Algorithm.TargetedScan needs a fixed total, but {oracle.GroundSet.Describe(transition)} is feasible. "
                + "Fix the total, or use Algorithm.FullScan.");
        }

        var cursor = StartAtMinimum(counted);
        if (algorithm == Algorithm.TargetedScan && last is not null)
        {
            // The paper's Algorithm 2 is Algorithm 1 within the box between the first point and the last.
            for (var element = 0; element < last.Length; element++)
            {
                cursor.Min[element] = Math.Min(cursor.Point[element], last[element]);
                cursor.Max[element] = Math.Max(cursor.Point[element], last[element]);
            }
        }

        FreeSteps.Skip(cursor);
        return Expecting(last, new ParetoWalk<TCost>(cursor));
    }

    public FrontWalk<TCost> WalkLexicographicFront(Objective ranked)
    {
        var algorithm = context.Choose("the lexicographic front", Algorithm.ShortestPaths, Algorithm.Intersection);
        if (algorithm == Algorithm.Intersection)
            oracle.RequireZeroOne("Algorithm.Intersection");

        var cursor = StartAtMinimum(ranked);
        FrontWalk<TCost> walk = algorithm == Algorithm.Intersection
            ? new IntersectionWalk<TOracle, TCost>(cursor)
            : new ShortestPathWalk<TCost>(cursor);
        return Expecting(FindLastPoint(ranked), walk);
    }

    public CountSearch<TCost> SearchCounts(Objective counted)
    {
        var isWide = oracle.Max.Zip(oracle.Min, (max, min) => max - min).Any(width => width > WidestWalked);
        var fastest = isWide ? Algorithm.Scaling : Algorithm.FullScan;
        return context.Choose("a single point", fastest, Algorithm.FullScan, Algorithm.Scaling) == Algorithm.Scaling
            ? new PenaltySearch<TOracle, TCost>(StartAtMinimum(counted))
            : new CursorCountSearch<TCost>(StartAtMinimum(counted));
    }

    public IVerifier<TCost> CreateVerifier() => new ExchangeVerifier<TCost>(
        new OracleNeighbourhoods<TOracle, TCost>(oracle),
        TermCheck?.Invoke() ?? ConvexityFindings.None,
        oracle.GroundSet,
        context);

    public (long[] Point, TCost Cost) FindCountsAtMost(Objective ranked, long[] limits)
    {
        context.Choose("a single point against ranks", Algorithm.ShortestPaths);
        if (FindLastPoint(ranked) is { } last && ranked.CountsOf(last).AsSpan().SequenceCompareTo(limits) >= 0)
            return (last, oracle.EvaluateReached(last));
        var cursor = StartAtMinimum(ranked);
        return new ScaledRankSearch<TCost>(cursor, cursor.Min, stride => cursor.Stride = stride).FindAtMost(limits);
    }

    public LexicographicVerifier<TCost> CreateLexicographicVerifier(Objective ranked) => new(
        new CategoryPaths<TCost>(
            (amounts, _) => new OracleNeighbourhoods<TOracle, TCost>(oracle).Read(amounts, ranked)),
        TermCheck?.Invoke() ?? ConvexityFindings.None,
        oracle.GroundSet,
        ranked,
        context);

    private static FrontWalk<TCost> Expecting(long[]? last, FrontWalk<TCost> walk)
    {
        if (last is not null)
            walk.Expect(walk.Objective.CountsOf(last));
        return walk;
    }

    private OracleCursor<TOracle, TCost> StartAtMinimum(Objective objective)
    {
        var cursor = new OracleCursor<TOracle, TCost>(oracle, objective);
        DomainScaling<TOracle, TCost>.Minimize(cursor, Objective.None);
        OracleTies.Break(cursor);
        return cursor;
    }

    /// <summary>
    /// The cheapest of the solutions with the least counts. It is null if its cost overflows, since the points before
    /// that can still be streamed; only Algorithm 2 cannot do without it.
    /// </summary>
    private long[]? FindLastPoint(Objective objective)
    {
        var cursor = new OracleCursor<TOracle, TCost>(oracle, objective);
        try
        {
            DomainScaling<TOracle, TCost>.Minimize(cursor, objective);
            return cursor.Point;
        }
        catch (OverflowException) when (context.Options.Algorithm != Algorithm.TargetedScan)
        {
            return null;
        }
    }

    /// <summary>
    /// In an M♮-convex domain whose total varies, every solution has a transition that changes the total.
    /// </summary>
    private Transition? FindChangeOfTotal()
    {
        var cursor = new OracleCursor<TOracle, TCost>(oracle, Objective.None);
        return Enumerable.Range(0, cursor.ElementCount)
            .SelectMany(
                element => new Transition?[] { new(element, Transition.Outside), new(Transition.Outside, element) })
            .FirstOrDefault(transition => cursor.TryPrice(transition.GetValueOrDefault()) is not null);
    }
}
