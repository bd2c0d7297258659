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
        return new Optimum<TCost>(point, terms.TotalAsWritten(point), isUnique);
    }

    public FrontWalk<TCost> WalkParetoFront(Objective counted)
    {
        var point = FindMinimum(counted).Point;
        TreeCursor<TCost>? cursor = null;

        // Only rounding can leave a free step after the ties are broken.
        if (!Costs<TCost>.IsExact)
            FreeSteps.Skip(cursor = CursorAt(point, counted, domain.HasEdges));
        var last = LeastCounts.Of(domain.Allowed, counted);
        FrontWalk<TCost> walk = SortingRule.CountUnits<TCost>(point, domain, counted, last[0]) is { } units
            ? new SortedWalk<TCost>(point, terms, domain.Searched, counted, units)
            : new ParetoWalk<TCost>(cursor ?? CursorAt(point, counted, domain.HasEdges));
        walk.Expect(last);
        return walk;
    }

    public FrontWalk<TCost> WalkLexicographicFront(Objective ranked)
    {
        var walk = new ShortestPathWalk<TCost>(CursorAt(FindMinimum(ranked).Point, ranked, domain.HasEdges));
        walk.Expect(LeastCounts.Of(domain.Allowed, ranked));
        return walk;
    }

    public CountSearch<TCost> SearchCounts(Objective counted)
    {
        var cursor = CursorAt(FindMinimum(counted).Point, counted, guardsEdges: false);
        FreeSteps.Skip(cursor);
        return new TreeCountSearch<TCost>(cursor, LeastCounts.Of(domain.Searched, counted)[0]);
    }

    public ISurveyor<TCost> CreateSurveyor() => new TreeSurveyor<TCost>(terms, domain.Searched);

    public ConvexityFindings CheckConvexity() => TermVerifier.Run(terms, domain.Searched.Min, domain.Searched.Max);

    private TreeCursor<TCost> CursorAt(long[] point, Objective objective, bool guardsEdges)
    {
        var cursor = new TreeCursor<TCost>(point, terms, domain, objective) { GuardsEdges = guardsEdges };
        cursor.Walk();
        return cursor;
    }

    private (long[] Point, bool IsUnique) FindMinimum(Objective objective)
    {
        terms.Context.Choose("an answer", Algorithm.Tree);

        // This leaves out the costs of groups, so with those it is only a start.
        var point = PriceSplitting.Minimize(domain.Searched, new UnitOrder<TCost>(terms, objective), terms.Context);
        var groupsHaveCosts =
            Array.Exists(tree.Targets, target => target.Kind != TargetKind.Elements && target.Terms.Length > 0);
        var unitsAreBlurred = !Costs<TCost>.IsExact
            && point.AsSpan(0, groupsHaveCosts ? tree.NodeCount : tree.ElementCount)
                .ContainsAnyExceptInRange(-LargestAmountForUnits, LargestAmountForUnits);
        if (groupsHaveCosts || unitsAreBlurred)
            TreeDescent.Minimize(point, terms, domain, mayBeNear: !unitsAreBlurred);
        if (!Costs<TCost>.IsExact && !unitsAreBlurred)
            TreeDescent.TakeLongStepsThatGain(point, terms, domain);

        var isUnique = new TreeTies<TCost>(point, terms, domain.Searched).Break(objective);
        terms.Audit(point);
        return (point, isUnique);
    }
}
