using MConvex.Analysis;
using MConvex.Analysis.Convexity;
using MConvex.Analysis.Convexity.Algebra;
using MConvex.Analysis.Convexity.Proof;
using MConvex.Analysis.Convexity.Search;
using MConvex.Analysis.Convexity.Terms;
using MConvex.Analysis.Declarations;

namespace MConvex.Analyzers.Verdicts;

/// <summary>Looks for a counterexample wherever a proof leaves room for one, and decides what to report.</summary>
internal sealed class Judge(CostDeclaration declaration, CostProof proof, CancellationToken cancellationToken)
{
    // Where data gives the range, amounts up to here count as likely to be reached.
    private const long LikelyAmount = 1_000;
    private const long FirstAmounts = 2;

    // Bounds are taken to allow at least this many amounts.
    private const long NarrowestRange = 16;

    private readonly AmountRange range = declaration.Range;
    private readonly Term cost = proof.Cost;

    /// <summary>Data may allow negative amounts, but a cost need not be convex there until it does.</summary>
    private long Min => range.Min is null && proof.Max > 0 ? 0 : proof.Min;

    /// <summary>Without a branch, a proof for part of an open range leaves only the first amounts in doubt.</summary>
    private long Max => IsProved && range is not { Min: not null, Max: not null } && cost.Find(IsBranch) is null
        ? Math.Min(proof.Max, Min + FirstAmounts + 1)
        : proof.Max;

    private string Amounts => Wording.Describe(range, Min);

    private bool IsProved => proof.IsProved;

    /// <summary>The verdict; null where the cost is proved, or is in doubt and its attribute says what to do.</summary>
    public Verdict? Decide()
    {
        Verdict? verdict;
        try
        {
            verdict = FindFault();
        }
        catch (Exception exception) when (BudgetExceededException.IsLike(exception))
        {
            verdict = IsProved ? null : Unknown(Wording.Unproved(proof));
        }

        var isCertain = range.IsDeclared && verdict?.Rule != Diagnostics.ConvexityUnknown;
        return (declaration.AssumeConvex || declaration.CheckByValue) && !isCertain ? null : verdict;
    }

    private static bool IsBranch(Term term) => term is { Op: Op.If or Op.Max or Op.Min or Op.Abs, IsFixed: false };

    private static Verdict Unknown((Term? Part, string Reason) why) =>
        new(Diagnostics.ConvexityUnknown, why.Part is null ? [] : [why.Part], why.Reason);

    private Verdict? FindFault()
    {
        if (cost.Uses.HasFlag(Uses.Opaque))
            return Unknown(Wording.Unproved(proof));
        if (range.IsDeclared && !cost.IsRunnable && WrapWithoutData(cost, new(Min, proof.Max)) is { } wrapped)
            return Refuted(wrapped);

        var mayWrap = range.IsDeclared && cost.IsRunnable && proof.Guard is not null;
        if (IsProved && !mayWrap && !proof.Fact.Has(comparison => comparison.IsOnRange))
            return null;
        if (!cost.IsRunnable)
            return JudgeWithData();

        var found = range.IsDeclared ? proof.Counterexample : null;
        var scan = found is null ? Search(cost, data: null).Run(range.IsDeclared) : null;
        return (found ?? scan!.Counterexample ?? scan.Failure) switch
        {
            Fall fall => JudgeFall(fall, data: null),
            WideFall wide => new(Diagnostics.NotConvex, [cost], Amounts, Wording.Describe(wide), Wording.CurveCure),
            Gap gap when declaration.Target.HasDataBounds =>
                Unknown((cost, $"{Wording.Describe(gap)}, so the bounds must keep the amount to one side")),
            Gap gap => Refuted(gap),
            Wrap wrap => Refuted(wrap),
            Failure failure when range.IsDeclared => Unknown((failure.Operation, Wording.Describe(failure))),
            _ => JudgeProof(),
        };
    }

    /// <summary>A fall counts only if it is the same for all data. Otherwise it is an example in the warning.</summary>
    private Verdict? JudgeWithData()
    {
        if (IsProved && cost.Find(part => part.Op == Op.Loop) is not null)
            return JudgeProof();

        const long Trial = 1;
        if (Search(cost, Trial).Run(isDeclared: false).Counterexample is not Fall fall)
            return JudgeProof();

        var budget = new Budget(Budget.Proving, cancellationToken);
        var prover = new PiecewiseProver(cost, new(proof.Min, proof.Max), budget, splitsKinks: true);
        if (prover.SecondDifference(fall.Amount) is { Sign: < 0 })
            return JudgeFall(fall, Trial);

        var example = $"{Wording.Trial(cost, Trial)}, {Wording.Describe(fall)}";
        return IsProved ? JudgeProof() : new(Diagnostics.ConvexityUnknown, Blame(fall, Trial), example);
    }

    private Verdict? JudgeFall(Fall fall, long? data)
    {
        // Without a bounds member, the declaration itself says that the amounts start here and go on.
        var isOpen = range.Min is not null && !declaration.Target.HasDataBounds;
        var isError = range.IsDeclared || isOpen || (!IsProved && FallsThroughout(data));

        // A smooth cost may well be meant for one side of its turning point. A branch is meant to be taken.
        var isLikely = !IsProved || fall.IsAtBranch || range is { Min: not null, Max: not null }
            || (fall.Amount <= Min + FirstAmounts
                && (isOpen || Fall.At(LikelyAmount, cost, Interpreter(data)) is not null));
        if (!isLikely)
            return null;

        var blamedParts = Blame(fall, data);
        var detail = Wording.Describe(fall) + (data is { } trial ? $" ({Wording.AnyData(cost, trial)})" : "");
        return isError
            ? new(Diagnostics.NotConvex, blamedParts, Amounts, detail, Wording.Cure(fall, blamedParts.Last()))
            : new(
                Diagnostics.ConvexityUnknown,
                blamedParts,
                $"{detail}, so the bounds must keep the amount away from there");
    }

    /// <summary>Whether no bounds could pick out a convex stretch, as they can of a curve that turns.</summary>
    private bool FallsThroughout(long? data)
    {
        if (cost.Find(IsBranch) is not null)
            return false;

        var interpreter = Interpreter(data);
        var lastFall = Min;
        for (var amount = Min + 1; amount < Math.Min(proof.Max, Min + LikelyAmount); amount++)
        {
            if (Fall.At(amount, cost, interpreter) is not null)
                lastFall = amount;
            else if (amount - lastFall > NarrowestRange)
                return false;
        }

        return true;
    }

    private Verdict Refuted(Wrap wrap) =>
        new(Diagnostics.CostOverflows, [wrap.Operation], Amounts, Wording.Describe(wrap), Wording.Cure(wrap));

    private Verdict Refuted(Gap gap) =>
        new(Diagnostics.NotConvex, [cost], Amounts, Wording.Describe(gap), Wording.GapCure);

    /// <summary>A proof for part of the range is none where the whole range is declared.</summary>
    private Verdict? JudgeProof()
    {
        if (!IsProved)
            return Unknown(Wording.Unproved(proof));
        if (!range.IsDeclared)
            return null;

        var (min, max) = Search(cost, data: 1).Allowed();
        var broken = (proof.Fact is Junction { IsAll: true } all ? all.Parts : [proof.Fact])
            .FirstOrDefault(part => part.Map(comparison => AtEnds(comparison, min, max)) == Fact.False);
        return broken is null ? null : Unknown((null, FactText.Describe(broken)));
    }

    private static Fact AtEnds(Comparison comparison, long min, long max)
    {
        var value =
            Functions.Substitute(Functions.Substitute(comparison.Formula, AtomKind.Least, min), AtomKind.Greatest, max);
        return value.Constant is { } constant ? Fact.Of(constant.Sign >= (comparison.IsStrict ? 1 : 0)) : comparison;
    }

    /// <summary>An overflow in a part that needs no data and that every call runs.</summary>
    private Wrap? WrapWithoutData(Term term, TermBounds bounds)
    {
        if (term.IsRunnable)
            return term.Find(bounds.MayWrap) is null ? null : Search(term, data: null).FirstWrap();

        var always = term.Op switch { Op.If => [term[0]], < Op.If => [], _ => term.Operands };
        return always.Select(part => WrapWithoutData(part, bounds)).FirstOrDefault(wrap => wrap is not null);
    }

    private List<Term> Blame(Fall fall, long? data) => new Blame(Interpreter(data), fall.Amount).BlamedParts(cost);

    private CounterexampleSearch Search(Term term, long? data) => new(term, Interpreter(data), Min, Max);

    private Interpreter Interpreter(long? data) => new(new Budget(Budget.Searching, cancellationToken), data);
}
