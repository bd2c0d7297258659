using MConvex.Analysis.Convexity.Algebra;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Proof;

// Decides conditions on the region, or says where it must be split.
internal sealed partial class Translator
{
    private bool IsTrue(Term condition)
    {
        budget.Spend(5);
        if (HasStopped || condition == Forced.Comparison)
            return Forced.Result;

        switch (condition.Op)
        {
            case Op.Constant: return condition.Constant.IsTrue;
            case Op.Not: return !IsTrue(condition[0]);
            case Op.If: return IsTrue(condition[IsTrue(condition[0]) ? 1 : 2]);
            case Op.Throw:
                ForbiddenPart = condition;
                return false;
        }

        if (condition.IsFixed)
        {
            var code = TermKey.Of(condition);
            UserCondition yes = new(condition, code, true), no = new(condition, code, false);
            if (!region.UserConditions.Contains(yes.Key) && !region.UserConditions.Contains(no.Key))
                Split = new DataSplit(condition, yes, RegionWhere(yes), no, RegionWhere(no));
            return region.UserConditions.Contains(yes.Key);
        }

        if (condition.Op is not (Op.Less or Op.LessOrEqual or Op.Equal))
            return Undecidable(condition);

        // A condition must come down to a line, so a maximum inside it always counts as a branch.
        var splitsKinks = SplitsKinks;
        SplitsKinks = true;
        var gap = Translate(condition[1]) - Translate(condition[0]);
        SplitsKinks = splitsKinks;
        return Test(new(gap, condition.Op == Op.Less), condition, (condition[0], condition[1]))
            && (condition.Op != Op.Equal || Test(new(-gap), condition, (condition[1], condition[0])));
    }

    private bool Undecidable(Term condition)
    {
        Stuck(condition);
        return false;
    }

    private Region RegionWhere(UserCondition stated) =>
        region with { UserConditions = region.UserConditions.Add(stated.Key) };

    private Formula Max(Term term, Formula a, Formula b)
    {
        var gap = a - b;
        return region.Holds(new(gap)) ? a
            : region.Holds(new(-gap)) ? b
            : SplitsKinks && IsLine(gap) ? Test(new(gap), term, sides: null) ? a : b
            : Functions.Max(a, b);
    }

    /// <param name="constraint">The condition in real numbers.</param>
    /// <param name="source">Where it is written.</param>
    /// <param name="sides">
    /// The lesser and greater side as they really run; null where either answer serves on a tie.
    /// </param>
    private bool Test(Constraint constraint, Term source, (Term Lesser, Term Greater)? sides)
    {
        if (HasStopped)
            return false;
        if (!constraint.Formula.Varies)
            return TestData(constraint, source);
        if (constraint.Formula.AsPolynomial(1) is not [var offset, var slope])
            return region.Decide(constraint) ?? Undecidable(source);

        var rises = TestData(new(slope, IsStrict: true), source);
        if (!rises && !TestData(new(-slope, IsStrict: true), source))
            return TestData(constraint with { Formula = offset }, source);

        // The condition changes once, after the last whole amount below its threshold.
        var threshold = -offset * Functions.Power(slope, -1);
        var last = rises == constraint.IsStrict ? Functions.Floor(threshold) : -Functions.Floor(-threshold) - 1;
        var isExact = sides is not { } compared || (compared.Lesser.Type.IsInteger() && slope.Constant is not null);
        if (!isExact && RunNear(threshold, constraint.IsStrict, sides!.Value) is var (nearest, holds))
        {
            last = holds == rises ? nearest - 1 : nearest;
            isExact = true;
        }

        if (HasStopped || Point is not null)
            return Point is not null && TestData(new(last - Point), source) != rises;
        if (region.Decide(new(last - Formula.Amount)) is { } isBelow)
            return isBelow != rises;
        if (region.Decide(new(Formula.Amount - last - 1)) is { } isAbove)
            return isAbove == rises;

        // Comparing the amount itself with one piece of data involves no arithmetic that could round.
        isExact |= slope.Constant?.Abs() == 1 && source[0].Type != NumberType.Float
            && threshold.Summands is [{ Monomial.Factors: [var factor] } only]
            && only.Coefficient.Abs() * factor.Exponent == 1;
        var (below, above) = rises ? (constraint.Opposite, constraint) : (constraint, constraint.Opposite);
        Split = new Breakpoint(
            source,
            last,
            region.UpTo(last).Given(below),
            region.From(last + 1).Given(above),
            isExact ? null : threshold);
        return false;
    }

    /// <summary>
    /// Runs a comparison at the amount nearest to a constant threshold, the one that rounding can sway.
    /// </summary>
    private (Formula Nearest, bool Holds)? RunNear(Formula threshold, bool isStrict, (Term Lesser, Term Greater) sides)
    {
        if (threshold.Constant is not { } constant)
            return null;

        // Outside the region, either answer leaves the whole region on one side.
        var nearest = (constant + new Rational(1, 2)).Floor();
        if (nearest < region.Low || nearest > region.High)
            return (nearest, true);

        var comparison =
            Term.Create(isStrict ? Op.Less : Op.LessOrEqual, NumberType.Bool, null, sides.Lesser, sides.Greater);
        return new Interpreter(budget).Run(comparison, (long)nearest.Numerator) is { IsNumber: true } result
            ? (nearest, result.IsTrue)
            : null;
    }

    private bool TestData(Constraint constraint, Term source)
    {
        if (HasStopped)
            return false;
        if (region.Decide(constraint) is { } decided)
            return decided;

        var opposite = constraint.Opposite;
        Split = new DataSplit(
            source,
            signs.Prove(constraint.Formula, constraint.IsStrict),
            region.Given(constraint),
            signs.Prove(opposite.Formula, opposite.IsStrict),
            region.Given(opposite));
        return false;
    }
}
