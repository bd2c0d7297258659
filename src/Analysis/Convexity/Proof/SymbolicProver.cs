using MConvex.Analysis.Convexity.Algebra;
using MConvex.Analysis.Convexity.Search;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Proof;

/// <summary>Tries each way of proving a cost convex by algebra, the one with the plainest conditions first.</summary>
internal sealed partial class SymbolicProver(long min, long max, CancellationToken cancellationToken)
{
    private const int MaxFactLength = 12_000;
    private const int MaxRun = 10_000;
    private const int EndWidth = 32;

    /// <summary>Where the first attempt failed.</summary>
    public Term? Obstacle { get; private set; }

    /// <summary>Whether an attempt ran out of budget.</summary>
    public bool WasCutShort { get; private set; }

    /// <summary>What makes the cost convex as long as no integer wraps, or false if nothing was found.</summary>
    public Fact Convex(Term cost)
    {
        var fact = Attempt(budget => AsOneFormula(cost, budget));
        if (fact == Fact.True)
            return fact;

        if (cost.IsRunnable && Attempt(budget => WithEndsRun(cost, budget)) == Fact.True)
            return Fact.True;

        fact = fact != Fact.False ? fact : Attempt(budget => TermByTerm(cost, part => part, budget));
        return fact != Fact.False ? fact : Attempt(budget => new PeriodicProver(cost, min, max, budget).Convex());
    }

    /// <summary>
    /// Algebra is weakest at the ends, where a root is not smooth or a curve is flat, so those are run.
    /// </summary>
    private Fact WithEndsRun(Term cost, Budget budget)
    {
        if (max - min <= 4 * EndWidth)
            return Fact.False;

        var from = Scan.Every(cost, min, min + EndWidth + 1, budget).IsConvex ? min + EndWidth : min;
        var to = Scan.Every(cost, max - EndWidth - 1, max, budget).IsConvex ? max - EndWidth : max;
        return (from, to) == (min, max)
            ? Fact.False
            : new SymbolicProver(from, to, cancellationToken).AsOneFormula(cost, budget);
    }

    private Fact Attempt(Func<Budget, Fact> prove)
    {
        try
        {
            var fact = prove(new Budget(Budget.Proving, cancellationToken));
            return fact.Key.Length <= MaxFactLength ? fact : throw new BudgetExceededException();
        }
        catch (Exception exception) when (BudgetExceededException.IsLike(exception))
        {
            WasCutShort = true;
            return Fact.False;
        }
    }

    /// <summary>
    /// The rules of composition take each kink alone. Where that asks for a negative price, as in a tariff written
    /// with a minimum and a maximum, the kinks must be weighed together.
    /// </summary>
    private Fact AsOneFormula(Term cost, Budget budget)
    {
        var composed = Piecewise(splitsKinks: false);
        return NeedsNegativeData(composed)
            && cost.Find(part => part is { Op: Op.Max or Op.Min or Op.Abs, IsFixed: false }) is not null
            && Attempt(_ => Piecewise(splitsKinks: true)) is var split && split != Fact.False
                ? split
                : composed;

        Fact Piecewise(bool splitsKinks)
        {
            var prover = new PiecewiseProver(cost, new TermBounds(min, max), budget, splitsKinks);
            return UnlessStuck(prover, prover.Convex(Region.Of(min, max)));
        }
    }

    /// <summary>Whether a fact rests on negative data, unless the range escapes it.</summary>
    private static bool NeedsNegativeData(Fact fact) => fact switch
    {
        WordedFact worded => NeedsNegativeData(worded.Fact),
        Junction { IsAll: true } all => all.Parts.Any(NeedsNegativeData),
        Junction any => any.Parts.Where(part => part is not Comparison { IsOnRange: true }).All(NeedsNegativeData),
        Comparison { IsOnRange: false } test => test.Formula.Summands.All(summand => summand.Coefficient.Sign < 0),
        _ => false,
    };

    /// <param name="term">A part of the sum.</param>
    /// <param name="scaled">Applies the signs and fixed factors that stand between that part and the whole.</param>
    /// <param name="budget">Pays for all the parts.</param>
    private Fact TermByTerm(Term term, Func<Term, Term> scaled, Budget budget) => term.Op switch
    {
        _ when term.IsFixed => Fact.True,
        Op.Add => Fact.All(TermByTerm(term[0], scaled, budget), TermByTerm(term[1], scaled, budget)),
        Op.Subtract => Fact.All(
            TermByTerm(term[0], scaled, budget),
            TermByTerm(term[1], part => scaled(Term.Create(Op.Negate, term.Type, term.Syntax, part)), budget)),
        Op.Multiply when term[0].IsFixed => InsideOperand(term, 1, scaled, budget),
        Op.Multiply or Op.Divide when term[1].IsFixed && (term.Op == Op.Multiply || !term.Type.IsInteger()) =>
            InsideOperand(term, 0, scaled, budget),
        Op.Negate or Op.Convert when !term.IsTruncation => InsideOperand(term, 0, scaled, budget),
        Op.Each => OverItems(term, scaled, budget),
        Op.Tiers => Fact.All(Tiered(term, budget), KeepsConvex(term.Type, scaled, budget)),
        Op.Loop when SummingLoop.Match(term) is { } loop => Summed(loop.First, scaled(loop.Marginal), budget),
        _ => AsOneFormula(scaled(term), budget) is var fact && fact != Fact.False
            ? fact
            : ByRunning(term, scaled, budget),
    };

    private Fact ByRunning(Term term, Func<Term, Term> scaled, Budget budget) =>
        term.IsRunnable && max - min <= MaxRun && Scan.Every(term, min, max, budget).IsConvex
            ? KeepsConvex(term.Type, scaled, budget)
            : Fact.False;

    /// <summary>A part that is convex needs the same of its factors as a square does.</summary>
    private Fact KeepsConvex(NumberType type, Func<Term, Term> scaled, Budget budget)
    {
        var amount = Term.Amount(type, "");
        return AsOneFormula(scaled(Term.Create(Op.Multiply, type, null, amount, amount)), budget);
    }

    private Fact InsideOperand(Term term, int index, Func<Term, Term> scaled, Budget budget) => TermByTerm(
        term[index],
        part => scaled(Term.Create(
            term.Op, term.Type, term.Syntax, [.. term.Operands.Select((operand, i) => i == index ? part : operand)])),
        budget);

    private Fact Summed(long first, Term marginal, Budget budget)
    {
        if (first > max)
            return Fact.True;

        var prover = new PiecewiseProver(marginal, new TermBounds(first, max), budget, splitsKinks: true)
        {
            IsMarginal = true,
        };
        var range = Region.Of(min, max);
        var passes = range with { Low = first, Starts = range.Starts.SetItem(0, (Formula)first) };

        // Below the first amount the loop does not run, and units cost nothing.
        var startsLate = new SignProver(range, budget, allowsNoise: false).NotNegative(range.Starts[0] + 1 - first);
        return UnlessStuck(prover, Fact.All(prover.Convex(passes), Fact.Any(startsLate, prover.NotNegativeAt(first))));
    }

    private Fact UnlessStuck(PiecewiseProver prover, Fact fact)
    {
        Obstacle ??= prover.Obstacle;
        return prover.Obstacle is null ? fact : Fact.False;
    }
}
