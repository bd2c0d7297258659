using System.Globalization;
using MConvex.Analysis.Convexity.Algebra;

namespace MConvex.Analysis.Convexity.Proof;

/// <summary>Says what a fact requires, in the user's names.</summary>
internal static class FactText
{
    public static string Describe(Fact fact) => fact switch
    {
        WordedFact worded => worded.Requirement,
        UserCondition stated => $"'{stated.Condition.Quote()}' must be {(stated.Value ? "true" : "false")}",
        ForEveryItem every => $"{Describe(every.Fact)}, for each item of '{every.Each[0].Quote()}'",
        Junction { IsAll: true } all => string.Join(" and ", all.Parts.Select(Describe).Distinct()),

        // The usual case comes first, and the others are for negative amounts and prices.
        Junction any => Describe(any.Parts[0]),
        _ => Describe((Comparison)fact),
    };

    /// <summary>The positive terms of a formula, and the negative ones with their sign turned.</summary>
    public static (Formula Plus, Formula Minus) Sides(Formula formula)
    {
        var plus = Formula.Sum([.. formula.Summands.Where(summand => summand.Coefficient.Sign > 0)]);
        return (plus, plus - formula);
    }

    public static string Quote(Formula formula) =>
        formula.Constant is not null
        || formula.Has(atom => atom.Kind is AtomKind.Least or AtomKind.Greatest or AtomKind.Amount)
            ? Show(formula, quote: "'")
            : $"'{Show(formula, quote: "")}'";

    private static string Describe(Comparison comparison)
    {
        var (plus, minus) = Sides(comparison.Formula);
        var isStrict = comparison.IsStrict;
        return minus.Summands.Length == 0 ? $"{Quote(plus)} must {(isStrict ? "be positive" : "not be negative")}"
            : plus.Summands.Length == 0 ? $"{Quote(minus)} must {(isStrict ? "be negative" : "not be positive")}"
            : plus.Constant is not null || minus.Has(atom => atom.Kind == AtomKind.Greatest)
                ? $"{Quote(minus)} must be {(isStrict ? "less than" : "at most")} {Quote(plus)}"
            : $"{Quote(plus)} must be {(isStrict ? "greater than" : "at least")} {Quote(minus)}";
    }

    private static string Show(Formula formula, string quote)
    {
        var text = string.Concat(formula.Summands
            .OrderBy(summand => summand.Monomial.Factors.Length == 0)
            .Select(summand => (summand.Coefficient.Sign < 0 ? " - " : " + ") + Show(summand, quote)));
        return text.Length == 0 ? "0" : (text[1] == '-' ? "-" : "") + text.Substring(3);
    }

    private static string Show(Summand summand, string quote)
    {
        var factors = summand.Monomial.Factors
            .Select(factor => Show(factor.Atom, quote) + (factor.Exponent == 1 ? "" : "^" + Show(factor.Exponent)))
            .ToList();
        if (factors.Count == 0 || summand.Coefficient.Abs() != 1)
            factors.Insert(0, Show(summand.Coefficient.Abs()));
        return string.Join(" * ", factors);
    }

    private static string Show(Rational value) =>
        value.IsInteger ? value.ToString() : value.ToDouble().ToString("G15", CultureInfo.InvariantCulture);

    private static string Show(Atom atom, string quote) => atom.Kind switch
    {
        AtomKind.Amount => "the amount",
        AtomKind.Least => "the least amount",
        AtomKind.Greatest => "the greatest amount",
        AtomKind.Rounding => "the rounding",
        AtomKind.Data => quote + atom.Term!.Quote() + quote,
        var kind => (kind == AtomKind.Base ? "" : kind.ToString())
            + $"({string.Join(", ", atom.Arguments.Select(argument => Show(argument, quote)))})",
    };
}
