using System.Numerics;
using MConvex.Laminar.Minimizing;
using MConvex.Laminar.Structure;
using MConvex.Laminar.Terms;
using MConvex.Laminar.Walking;
using MConvex.Solvers;
using MConvex.Solvers.Fronts;
using MConvex.Verifying;

namespace MConvex.Laminar;

/// <summary>The tuned path: answers every question about a laminar model on its tree.</summary>
internal sealed class TreeEngine<TCost>(TermEvaluator<TCost> terms, Domain domain) : IEngine<TCost>
    where TCost : struct, INumber<TCost>
{
    // Beyond this amount, one unit changes a rounded cost by too few digits to steer by.
    private const long LargestAmountForUnits = 1 << 20;

    private readonly LaminarTree tree = terms.Tree;

    public Optimum<TCost> Minimize()
    {
        var (point, isUnique) = FindMinimum(Objective.None);
        domain.RequireClearOfEdges(point);
        return new Optimum<TCost>(point, terms.Total(point), isUnique);
    }

    public FrontWalk<TCost> WalkParetoFront(Objective counted)
    {
        var point = FindMinimum(counted).Point;
        TreeCursor<TCost>? cursor = null;

        // Only rounding can leave a free step after the ties are broken.
        if (!Costs<TCost>.IsExact)
            ParetoWalk<TCost>.SkipFreeSteps(cursor = CursorAt(point, counted, domain.HasEdges));
        return Expecting(SeparableWalk<TCost>.TryStart(point, terms, domain, counted)
            ?? (FrontWalk<TCost>)new ParetoWalk<TCost>(cursor ?? CursorAt(point, counted, domain.HasEdges)));
    }

    public FrontWalk<TCost> WalkLexicographicFront(Objective ranked) =>
        Expecting(new ShortestPathWalk<TCost>(CursorAt(FindMinimum(ranked).Point, ranked, domain.HasEdges)));

    public CountSearch<TCost> SearchCounts(Objective counted)
    {
        var cursor = CursorAt(FindMinimum(counted).Point, counted, guardsEdges: false);
        ParetoWalk<TCost>.SkipFreeSteps(cursor);
        return new TreeCountSearch<TCost>(cursor, LeastCounts.Of(domain.Searched, counted)[0]);
    }

    public ISurveyor<TCost> CreateSurveyor() => new TreeSurveyor<TCost>(terms, domain.Searched);

    private FrontWalk<TCost> Expecting(FrontWalk<TCost> walk)
    {
        walk.Expect(LeastCounts.Of(domain.Allowed, walk.Objective));
        return walk;
    }

    private TreeCursor<TCost> CursorAt(long[] point, Objective objective, bool guardsEdges)
    {
        var cursor = new TreeCursor<TCost>(point, terms, domain, objective) { GuardsEdges = guardsEdges };
        cursor.Walk();
        return cursor;
    }

    private (long[] Point, bool IsUnique) FindMinimum(Objective objective)
    {
        terms.Context.Choose("an answer", Algorithm.Tree);
        var groupsHaveCosts = Array.Exists(tree.Targets, target => target.Kind != TargetKind.Elements && target.Terms.Length > 0);
        var point = groupsHaveCosts
            ? domain.Searched.BalancedPoint()
            : tree.WithSums(PriceSplitting.Minimize(domain.Searched, new UnitOrder<TCost>(terms, objective), terms.Context));
        if (groupsHaveCosts || (!Costs<TCost>.IsExact && HasLargeAmount(point)))
            TreeDescent.Minimize(point, terms, domain);
        return (point, new TreeTies<TCost>(point, terms, domain.Searched).Break(objective));
    }

    private bool HasLargeAmount(long[] point) =>
        point.AsSpan(0, tree.ElementCount).ContainsAnyExceptInRange(-LargestAmountForUnits, LargestAmountForUnits);
}
