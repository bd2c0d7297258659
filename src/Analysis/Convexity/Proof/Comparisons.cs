using MConvex.Analysis.Convexity.Algebra;

namespace MConvex.Analysis.Convexity.Proof;

/// <summary>Puts comparisons in a form in which equal ones look equal, read well and are cheap to test.</summary>
internal static class Comparisons
{
    /// <param name="formula">A formula that does not depend on the amount and is no constant.</param>
    /// <param name="isStrict">Whether it must be positive, and not only at least 0.</param>
    /// <param name="allowsNoise">Whether it is a curvature, for which a condition that only suffices will do.</param>
    public static Fact Of(Formula formula, bool isStrict, bool allowsNoise)
    {
        if (formula.Summands is [var (coefficient, monomial)] && allowsNoise)
            return Sign(coefficient.Sign, monomial);

        var scaled = formula * (1 / formula.Summands
            .Where(summand => summand.Monomial.Factors.Length > 0)
            .Select(summand => summand.Coefficient.Abs())
            .Aggregate((least, next) => next < least ? next : least));

        // A whole number is compared with a whole number.
        if (scaled.Summands is [{ Monomial.Factors: [], Coefficient: { IsInteger: false } offset }, ..]
            && scaled - offset is { IsInteger: true } whole)
        {
            return new Comparison(whole + offset.Floor(), isStrict: false, allowsNoise: false);
        }

        return new Comparison(scaled, isStrict, allowsNoise);
    }

    /// <summary>Only the odd powers in a product decide its sign.</summary>
    private static Fact Sign(int sign, Monomial monomial)
    {
        var product = Formula.Of(sign, monomial.Factors
            .Where(factor => factor.Exponent is { IsInteger: true, IsEven: false })
            .Aggregate(Monomial.One, (odd, factor) => odd * Monomial.Of(factor.Atom, 1)));
        return product.Constant is null
            ? new Comparison(product, isStrict: false, allowsNoise: true)
            : Fact.Of(sign > 0);
    }
}
