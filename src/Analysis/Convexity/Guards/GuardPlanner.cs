using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Guards;

/// <summary>Chooses a <see cref="Guard"/> for the operations that interval analysis could not clear.</summary>
/// <param name="bounds">What each term can come to.</param>
/// <param name="budget">Pays for each operation.</param>
internal sealed class GuardPlanner(TermBounds bounds, Budget budget)
{
    private readonly RangeRules rules = new(bounds, budget);
    private readonly HashSet<(Term Part, bool IsCovered)> needNoGuard = [];

    /// <summary>An operation that may wrap and that the guard leaves out, if any.</summary>
    public Term? Unguarded { get; private set; }

    /// <summary>The guard, or null if there is nothing that it could test.</summary>
    public Guard? Plan(Term cost) => Plan(cost, isCovered: false);

    /// <param name="term">A part of the cost.</param>
    /// <param name="isCovered">
    /// Whether it is an operand of a range that is already tested, which carries its overflow.
    /// </param>
    private Guard? Plan(Term term, bool isCovered)
    {
        // A part that is used many times is walked once.
        if (needNoGuard.Contains((term, isCovered)))
            return null;

        var guard = PlanOperation(term, isCovered);
        if (guard is null)
            needNoGuard.Add((term, isCovered));
        return guard;
    }

    private Guard? PlanOperation(Term term, bool isCovered)
    {
        budget.Spend();
        if (term.Op is Op.Data or Op.Loop or Op.Table || (term.IsFixed && !RangeRules.IsArithmetic(term)))
            return null;

        if (term.Op == Op.If)
        {
            return All(
                Plan(term[0], isCovered: false),
                InBranch(term[0], true, Plan(term[1], isCovered)),
                InBranch(term[0], false, Plan(term[2], isCovered)));
        }

        Guard? own = null;
        if (!isCovered && bounds.MayWrap(term))
        {
            isCovered = rules.HasRange(term);
            own = isCovered ? new RangeFits(term) : null;
            Unguarded ??= isCovered ? null : term;
        }

        // The range of these comes from a magnitude, which says nothing about the integers inside it.
        isCovered &= !term.IsTruncation && term.Op != Op.Tiers;
        if (term.Op == Op.Each)
        {
            var ofItem = Plan(term[2], isCovered);
            return All(Plan(term[3], isCovered), ofItem is null ? null : new ItemGuard(term, ofItem), own);
        }

        return All([.. term.Operands.Select(operand => Plan(operand, isCovered)), own]);
    }

    private static Guard? All(params Guard?[] guards) => guards.OfType<Guard>().Distinct().ToList() switch
    {
        [] => null,
        [var only] => only,
        var several => new AllGuards(several),
    };

    private BranchGuard? InBranch(Term condition, bool value, Guard? inner)
    {
        if (inner is null)
            return null;
        if (condition.IsExpression)
            return new(condition, value, inner);

        Unguarded ??= condition;
        return null;
    }
}
