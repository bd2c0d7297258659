using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Oracles;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;
using MConvex.Runtime.Verifying;
using static MConvex.Algorithm;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// Runs the methods for linear costs on a matroid, or the paper's own on its oracle if one is asked for.
/// </summary>
internal sealed class MatroidEngine<TCost> : IFrontEngine<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly LinearMatroid<TCost> matroid;
    private readonly SolveContext context;

    public MatroidEngine(LinearMatroid<TCost> matroid, SolveContext context)
    {
        this.matroid = matroid;
        this.context = context;
        context.Convexity = matroid.Rule.IsProved ? Convexity.Proved : Convexity.Vouched;
    }

    public Optimum<TCost> Minimize() =>
        context.Choose("the minimum", Greedy, Scaling, Algorithm.SteepestDescent) == Greedy
            ? GreedyChoice.Minimize(matroid, context)
            : OnOracle().Minimize();

    public FrontWalk<TCost> WalkParetoFront(Objective counted) =>
        context.Choose("the Pareto front", SwapSequence, FullScan, TargetedScan) == SwapSequence
            ? Walk(new SequenceCursor<TCost>(matroid, counted, context), cursor => new ParetoWalk<TCost>(cursor))
            : OnOracle().WalkParetoFront(counted);

    public FrontWalk<TCost> WalkLexicographicFront(Objective ranked) =>
        context.Choose("the lexicographic front", ShortestPaths, Intersection) == ShortestPaths
            ? Walk(WindowCursor<TCost>.Start(matroid, ranked, context), cursor => new ShortestPathWalk<TCost>(cursor))
            : OnOracle().WalkLexicographicFront(ranked);

    public CountSearch<TCost> SearchCounts(Objective counted) =>
        context.Choose("a single point", SwapSequence, FullScan, Scaling) == SwapSequence
            ? new CursorCountSearch<TCost>(new SequenceCursor<TCost>(matroid, counted, context))
            : OnOracle().SearchCounts(counted);

    public IVerifier<TCost> CreateVerifier()
    {
        var byExchanges = new ExchangeVerifier<TCost>(
            new MatroidNeighbourhoods<TCost>(matroid, context), ConvexityFindings.None, matroid.GroundSet, context);

        // The quicker proof leans harder on the axioms, which the user's own test may break.
        return matroid.Rule.IsProved ? new MatroidVerifier<TCost>(matroid, byExchanges, context) : byExchanges;
    }

    public (long[] Point, TCost Cost) FindCountsAtMost(Objective ranked, long[] limits)
    {
        context.Choose("a single point against ranks", ShortestPaths);
        var cursor = WindowCursor<TCost>.Start(matroid, ranked, context);
        var last = cursor.LastPoint();
        return ranked.CountsOf(last).AsSpan().SequenceCompareTo(limits) >= 0
            ? (last, matroid.SumOf(last).Value)
            : new RankSearch<TCost>(cursor).FindAtMost(limits);
    }

    public LexicographicVerifier<TCost> CreateLexicographicVerifier(Objective ranked)
    {
        var neighbourhoods = new MatroidNeighbourhoods<TCost>(matroid, context);
        var paths = new CategoryPaths<TCost>((amounts, _) => neighbourhoods.Read(amounts, ranked));
        return new(paths, ConvexityFindings.None, matroid.GroundSet, ranked, context);
    }

    private static FrontWalk<TCost> Walk(MatroidCursor<TCost> cursor, Func<Cursor<TCost>, FrontWalk<TCost>> start)
    {
        var walk = start(cursor);
        walk.Expect(cursor.Objective.CountsOf(cursor.LastPoint()));
        return walk;
    }

    private OracleEngine<MatroidOracle<TCost>, TCost> OnOracle() => new(new(new(matroid), matroid.GroundSet, context));
}
