using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Checking;
using MConvex.Runtime.Engines.Trees.Minimizing;
using MConvex.Runtime.Engines.Trees.Ranks;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Engines.Trees.Walking;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Trees;

/// <summary>The tuned path: answers every question about a laminar model on its tree.</summary>
internal sealed class TreeEngine<TCost>(PreparedTree<TCost> model) : IFrontEngine<TCost>
    where TCost : struct, INumber<TCost>
{
    // Beyond this amount, one unit changes a rounded cost by too few digits to steer by.
    private const long LargestAmountForUnits = 1 << 20;

    private readonly LaminarTree tree = model.Tree;
    private readonly TermEvaluator<TCost> terms = model.Terms;
    private readonly Domain domain = model.Domain;

    public Optimum<TCost> Minimize()
    {
        var (point, isUnique) = FindMinimum(Objective.None);
        domain.RequireNoOverflow(point);
        return new Optimum<TCost>(point, terms.TotalAsWritten(point), isUnique);
    }

    public FrontWalk<TCost> WalkParetoFront(Objective counted)
    {
        var point = FindMinimum(counted).Point;
        TreeCursor<TCost>? cursor = null;

        // Only rounding can leave a free step after the ties are broken.
        if (!Costs<TCost>.IsExact)
        {
            cursor = CursorAt(point, counted, domain.HasOverflowLimits);
            FreeSteps.Skip(cursor);
        }

        var last = LeastCounts.Of(tree, domain.Allowed, counted);
        FrontWalk<TCost> walk = SortingRule.CountUnits(point, model, counted, last[0]) is { } units
            ? new SortedWalk<TCost>(point, model, counted, units)
            : new ParetoWalk<TCost>(cursor ?? CursorAt(point, counted, domain.HasOverflowLimits));
        walk.Expect(last);
        return walk;
    }

    public FrontWalk<TCost> WalkLexicographicFront(Objective ranked)
    {
        // There is an index for each pair of ranks, with at least a long for each node.
        MemoryBudget.Require(
            long.CreateSaturating((double)ranked.RankCount * ranked.RankCount * tree.NodeCount * sizeof(long)),
            $"The front against {Text.Number(ranked.RankCount)} ranks",
            "Use fewer ranks, or ask for one point with CheapestWithCountsAtMost.");
        var walk = new ShortestPathWalk<TCost>(CursorAt(FindMinimum(ranked).Point, ranked, domain.HasOverflowLimits));
        walk.Expect(LeastCounts.Of(tree, domain.Allowed, ranked));
        return walk;
    }

    public CountSearch<TCost> SearchCounts(Objective counted)
    {
        var cursor = CursorAt(FindMinimum(counted).Point, counted, refusesOverflow: false);
        FreeSteps.Skip(cursor);
        return new TreeCountSearch<TCost>(cursor, LeastCounts.Of(tree, domain.Searched, counted)[0]);
    }

    public (long[] Point, TCost Cost) FindCountsAtMost(Objective ranked, long[] limits)
    {
        var cursor = CursorAt(FindMinimum(ranked).Point, ranked, refusesOverflow: false);
        return new ScaledRankSearch<TCost>(cursor, domain.Searched.Min, UseStride).FindAtMost(limits);

        void UseStride(long stride)
        {
            if (stride > 1)
                cursor.UseCautiousSteps(stride);
            else
                cursor.UseUnitSteps();
        }
    }

    public LexicographicVerifier<TCost> CreateLexicographicVerifier(Objective ranked)
    {
        var neighbourhoods = new RankNeighbourhoods<TCost>(model, ranked);
        var paths = new CategoryPaths<TCost>((_, changes) => neighbourhoods.Read(changes));
        return new(paths, TermVerifier.Run(terms, domain.Searched), tree, ranked, terms.Context);
    }

    /// <summary>The amounts that each node has among the minima.</summary>
    public Ranges FindMinima()
    {
        var point = FindAnyMinimum(Objective.None);
        terms.Audit(point);
        return new TreeTies<TCost>(point, model).FindMinima();
    }

    public IVerifier<TCost> CreateVerifier() => CreateVerifier(TermVerifier.Run(terms, domain.Searched));

    public ExchangeVerifier<TCost> CreateVerifier(ConvexityFindings convexity) =>
        new(new TreeNeighbourhoods<TCost>(model), convexity, tree, terms.Context);

    private TreeCursor<TCost> CursorAt(long[] point, Objective objective, bool refusesOverflow)
    {
        var cursor = new TreeCursor<TCost>(point, model, objective) { RefusesOverflow = refusesOverflow };
        cursor.UseUnitSteps();
        return cursor;
    }

    private (long[] Point, bool IsUnique) FindMinimum(Objective objective)
    {
        terms.Context.Choose("an answer", Algorithm.Tree);
        var point = FindAnyMinimum(objective);
        var isUnique = new TreeTies<TCost>(point, model).Break(objective);
        terms.Audit(point);
        return (point, isUnique);
    }

    private long[] FindAnyMinimum(Objective objective)
    {
        var groupsHaveCosts = Enumerable.Range(tree.ElementCount, tree.GroupCount).Any(terms.HasCost);
        var point = groupsHaveCosts && Chains.Of(model).HaveCosts
            ? ApproachAlongChains(objective)
            : SplitPrices(objective, surcharges: null);

        // Price splitting compares single units, which rounding blurs on large amounts.
        var unitsAreBlurred = !Costs<TCost>.IsExact
            && point.AsSpan(0, groupsHaveCosts ? tree.NodeCount : tree.ElementCount)
                .ContainsAnyExceptInRange(-LargestAmountForUnits, LargestAmountForUnits);
        if (groupsHaveCosts || unitsAreBlurred)
            TreeDescent.Minimize(point, model, mayBeNear: !unitsAreBlurred);
        if (!Costs<TCost>.IsExact && !unitsAreBlurred)
            TreeDescent.TakeLongStepsThatGain(point, model);
        return point;
    }

    /// <summary>A start that left out the costs of a chain would be far from the minimum.</summary>
    private long[] ApproachAlongChains(Objective objective)
    {
        var surcharges = StraightGroups.TryChargeToElements(model);
        return (surcharges is null ? SlopeMerging<TCost>.TryApproach(model) : null)
            ?? SplitPrices(objective, surcharges);
    }

    /// <summary>This leaves out the costs of groups, so with those it is only a start.</summary>
    private long[] SplitPrices(Objective objective, TCost[]? surcharges) =>
        PriceSplitting.Minimize(
            tree, domain.Searched, new UnitOrder<TCost>(terms, objective, surcharges), terms.Context);
}
