using System.Numerics;
using MConvex.Analysis.Convexity.Algebra;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Proof;

// A rounded value is the exact one plus an error, which can only bend the cost so far.
internal sealed partial class Translator
{
    private const int MaxPeriod = 2_048;
    private const int MaxDegree = 6;

    private Formula Rounded(Term term)
    {
        var value = Translate(term[0]);
        if (term.Operands.Length > 1 && term[1] is not { Op: Op.Constant, Constant.Integer: >= 0 and < 29 })
            return Stuck(term);

        // A float is too coarse for the argument below.
        if (term[0].Type == NumberType.Float)
            return Stuck(term);
        var unit = ((Rational)10).Pow(term.Operands.Length > 1 ? -(int)term[1].Constant.Integer : 0);
        var isWhole = term[0] is { Op: Op.Function, Operands: [_] } inner && MathFunctions.IsRounding(inner.Text);

        // A double that should be whole may lie just below, which only rounding to the nearest mends.
        var isSafe = term.Text is "Round" or MathFunctions.RoundAway || term[0].Find(IsInexact) is null;
        if (isWhole || (isSafe && (value * (1 / unit)).IsInteger))
            return value;

        // The error lies in an interval one unit wide, or two where truncation meets both signs.
        if (term.Op == Op.Convert || term.Text == "Truncate")
            Require(term, signs.NotNegative(value));
        return value + Formula.Of(Atom.Rounding($"{term.Text}:{unit}:{value.Key}", -2 * unit, 2 * unit));
    }

    private static bool IsInexact(Term term) => term.Op == Op.Divide
        || (term.Op == Op.Function && term.Text != "Pow")
        || (term.Constant.Kind == ValueKind.Real && term.Constant.Real % 1 != 0);

    /// <summary>
    /// What an integer division, remainder, shift or mask divides by, if that is a positive constant.
    /// </summary>
    public static long? Modulus(Term term) =>
        term.Type.IsInteger() && term.Operands is [_, { Op: Op.Constant, Constant.Integer: > 0 and var operand }]
            ? term.Op switch
            {
                Op.Divide or Op.Remainder => operand,
                Op.ShiftRight when operand < 31 => 1L << (int)operand,
                Op.And when operand < int.MaxValue && (operand & (operand + 1)) == 0 => operand + 1,
                _ => null,
            }
            : null;

    private Formula Quotient(Term term)
    {
        var dividend = Translate(term[0]);
        if (Modulus(term) is not { } divisor)
            return Stuck(term);

        var (quotient, isExact) = Floored(dividend, divisor);

        // Division rounds toward zero, where shifts and masks round down.
        if (!isExact && term.Op is Op.Divide or Op.Remainder)
            Require(term, signs.NotNegative(dividend));
        return term.Op is Op.Remainder or Op.And ? dividend - (divisor * quotient) : quotient;
    }

    private (Formula Quotient, bool IsExact) Floored(Formula dividend, long divisor)
    {
        var exact = dividend * new Rational(1, divisor);
        var polynomial = divisor <= MaxPeriod ? Functions.Expand(dividend).AsPolynomial(MaxDegree) : null;
        if (polynomial is not null && IsAlwaysDivisible(polynomial, (int)divisor))
            return (exact, true);
        if (polynomial is not null && FractionInResidue(exact) is { } fraction)
            return (exact - fraction, false);

        // The remainders of a polynomial repeat, so one period gives the exact extremes.
        var least = -2 * (BigInteger)(divisor - 1);
        var most = 2 * (BigInteger)(divisor - 1);
        if (polynomial is not null && polynomial.All(coefficient => coefficient.Constant is { IsInteger: true }))
        {
            var left = Remainders([.. polynomial.Select(coefficient => coefficient.Constant!.Value)], (int)divisor);
            var bends = left
                .Select((at, x) => (2 * at) - left[(x + 1) % left.Length] - left[(x + left.Length - 1) % left.Length])
                .ToList();
            least = bends.Min();
            most = bends.Max();
        }

        var rounding = Atom.Rounding($"{divisor}:{dividend.Key}", new(least, divisor), new(most, divisor));
        return (exact + Formula.Of(rounding), false);
    }

    /// <summary>A polynomial with one fractional part for more periods than its degree keeps it for ever.</summary>
    private Rational? FractionInResidue(Formula polynomial)
    {
        if (Residue is not var (amount, period))
            return null;

        budget.Spend(20 * MaxDegree);
        var fractions = Enumerable.Range(0, MaxDegree + 1)
            .Select(turn => Functions.Substitute(polynomial, AtomKind.Amount, amount + (turn * period)).Constant)
            .Select(value => value - value?.Floor())
            .Distinct()
            .ToList();
        return fractions is [var only] ? only : null;
    }

    /// <summary>Whether the polynomial that multiplies each product of integer data leaves no remainder.</summary>
    private bool IsAlwaysDivisible(Formula[] polynomial, int divisor) =>
        polynomial.All(coefficient => coefficient.IsInteger)
        && polynomial
            .SelectMany(
                (coefficient, power) => coefficient.Summands.Select(summand => (Power: power, Summand: summand)))
            .GroupBy(part => part.Summand.Monomial.Key)
            .All(parts =>
            {
                var coefficients = new Rational[polynomial.Length];
                foreach (var (power, summand) in parts)
                    coefficients[power] = summand.Coefficient;
                return Remainders(coefficients, divisor).All(remainder => remainder == 0);
            });

    private long[] Remainders(Rational[] coefficients, int divisor)
    {
        budget.Spend(divisor);
        var reduced =
            coefficients.Select(coefficient => (long)(coefficient.Numerator % divisor) + divisor).Reverse().ToArray();
        return [.. Enumerable.Range(0, divisor).Select(
            x => reduced.Aggregate(0L, (sum, next) => ((sum * x) + next) % divisor))];
    }
}
