using System.Collections.Immutable;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Guards;

/// <summary>
/// Keeps a guard about as long as the cost that it guards. Written out, a guard reuses a part only where that is sure
/// to have run, so branches on branches can make it exponentially longer.
/// </summary>
internal sealed class GuardLength
{
    // A guard may have this many operations, and so many more for each of the cost.
    private const int Allowance = 2_500;
    private const int PerOperation = 12;

    private readonly Budget budget;
    private ImmutableHashSet<Term> computed = ImmutableHashSet<Term>.Empty;

    private GuardLength(Budget budget) => this.budget = budget;

    /// <exception cref="BudgetExceededException">The guard is too long.</exception>
    public static void Require(Guard guard, Term cost, CancellationToken cancellationToken) =>
        new GuardLength(new Budget(Allowance + (PerOperation * cost.Parts().Count), cancellationToken)).Count(guard);

    private void Count(Guard guard)
    {
        switch (guard)
        {
            case RangeFits fits:
                CountAfresh(fits.Operation, isRange: true);
                break;
            case BranchGuard branch:
                CountCondition(branch.Condition);
                Count(branch.Inner);
                break;
            case ItemGuard items:
                CountAfresh(items.Each[0], isRange: false);
                Count(items.Inner);
                break;
            case AllGuards all:
                foreach (var part in all.Parts)
                    Count(part);
                break;
        }
    }

    /// <summary>Counts an expression of its own, which reuses nothing.</summary>
    private void CountAfresh(Term term, bool isRange)
    {
        var outer = computed;
        computed = computed.Clear();
        Count(term, isRange);
        computed = outer;
    }

    private void Count(Term term, bool isRange)
    {
        budget.Spend();
        if (computed.Contains(term))
            return;

        // A magnitude is written in full, and a condition once for each of its values.
        if (isRange && !term.IsFixed && (term.IsTruncation || term.Op == Op.Tiers))
            budget.Spend(term[0].Size);
        if (isRange && !term.IsFixed && term.Op == Op.If)
        {
            CountCondition(term[0]);
            CountCondition(term[0]);
        }

        for (var index = 0; index < term.Operands.Length; index++)
        {
            var before = computed;
            Count(term[index], isRange);
            if (!term.AlwaysRuns(index))
                computed = before;
        }

        computed = computed.Add(term);
    }

    private void CountCondition(Term condition)
    {
        // The test of a compound condition is asked for both of its values.
        Term[] parts = condition switch
        {
            { IsFixed: false, Op: Op.Not } => [condition[0]],
            { IsFixed: false, Op: Op.If } => [condition[0], .. condition.Operands],
            _ => [],
        };
        if (parts.Length == 0)
            CountAfresh(condition, isRange: false);
        foreach (var part in parts)
            CountCondition(part);
    }
}
