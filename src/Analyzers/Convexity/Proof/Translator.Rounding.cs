using System.Numerics;
using MConvex.Analyzers.Convexity.Algebra;
using MConvex.Analyzers.Convexity.Terms;

namespace MConvex.Analyzers.Convexity.Proof;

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
        if (value.IsInteger
            || term[0] is { Op: Op.Function, Operands: [_] } inner && MathFunctions.IsRounding(inner.Text))
            return value;

        // The error lies in an interval one unit wide, or two where truncation meets both signs.
        var unit = ((Rational)10).Pow(term.Operands.Length > 1 ? -(int)term[1].Constant.Integer : 0);
        if (term.Op == Op.Convert || term.Text == "Truncate")
            Require(term, signs.NotNegative(value));
        return value + Formula.Of(Atom.Rounding($"{term.Text}:{unit}:{value.Key}", -2 * unit, 2 * unit));
    }

    private Formula Quotient(Term term)
    {
        var dividend = Translate(term[0]);
        var isShift = term.Op == Op.ShiftRight;
        if (Translate(term[1]).Constant is not { Sign: > 0 } operand || (isShift && operand > 30))
            return Stuck(term);

        var divisor = isShift ? BigInteger.One << (int)operand.Numerator : operand.Numerator;
        var exact = dividend * new Rational(1, divisor);
        var polynomial = divisor <= MaxPeriod ? Functions.Expand(dividend).AsPolynomial(MaxDegree) : null;
        if (polynomial is not null && IsAlwaysDivisible(polynomial, (int)divisor))
            return exact;

        if (!isShift)
            Require(term, signs.NotNegative(dividend));

        // The remainders of a polynomial repeat, so one period gives the exact extremes.
        var (least, most) = (-2 * (divisor - 1), 2 * (divisor - 1));
        if (polynomial is not null && polynomial.All(coefficient => coefficient.Constant is { IsInteger: true }))
        {
            var left = Remainders([.. polynomial.Select(coefficient => coefficient.Constant!.Value)], (int)divisor);
            var bends = left
                .Select((at, x) => (2 * at) - left[(x + 1) % left.Length] - left[(x + left.Length - 1) % left.Length])
                .ToList();
            (least, most) = (bends.Min(), bends.Max());
        }

        return exact + Formula.Of(Atom.Rounding($"{divisor}:{dividend.Key}", new(least, divisor), new(most, divisor)));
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
