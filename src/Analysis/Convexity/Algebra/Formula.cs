using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Algebra;

internal sealed record Summand(Rational Coefficient, Monomial Monomial);

/// <summary>A sum of monomials with exact coefficients, in a normal form in which equal terms cancel.</summary>
internal sealed class Formula
{
    private const int MaxProducts = 2_000;
    private const int MaxKeyLength = 20_000;

    private string? key;

    private Formula(Summand[] summands)
    {
        Summands = summands;
        Varies = Array.Exists(summands, summand => summand.Monomial.Varies);
    }

    public static Formula Zero { get; } = new([]);

    public static Formula Amount { get; } = Of(Atom.Amount);

    public Summand[] Summands { get; }

    /// <summary>Whether it depends on the amount.</summary>
    public bool Varies { get; }

    public string Key =>
        key ??= Spell() is { Length: < MaxKeyLength } text ? text : throw new BudgetExceededException();

    public Rational? Constant => Summands switch
    {
        [] => default(Rational),
        [{ Monomial.Factors: [] } only] => only.Coefficient,
        _ => null,
    };

    /// <summary>Whether its form shows that it is always a whole number.</summary>
    public bool IsInteger =>
        Array.TrueForAll(Summands, summand => summand.Coefficient.IsInteger && HasIntegerFactors(summand));

    public static implicit operator Formula(Rational value) => Of(value, Monomial.One);

    public static implicit operator Formula(long value) => Of(value, Monomial.One);

    public static Formula Of(Atom atom) => Of(1, Monomial.Of(atom, 1));

    public static Formula Of(Rational coefficient, Monomial monomial) =>
        coefficient.Sign == 0 ? Zero : new([new(coefficient, monomial)]);

    public static bool HasIntegerFactors(Summand summand) => summand.Monomial.Factors
        .All(factor => factor is { Atom.IsInteger: true, Exponent: { IsInteger: true, Sign: > 0 } });

    public static Formula operator -(Formula a) =>
        new(Array.ConvertAll(a.Summands, summand => summand with { Coefficient = -summand.Coefficient }));

    public static Formula operator -(Formula a, Formula b) => a + -b;

    public static Formula operator +(Formula a, Formula b) =>
        a.Summands.Length == 0 ? b : b.Summands.Length == 0 ? a : Sum([.. a.Summands, .. b.Summands]);

    public static Formula operator *(Formula a, Formula b)
    {
        if (a.Summands.Length * b.Summands.Length > MaxProducts)
            throw new BudgetExceededException();

        var products = new List<Summand>();
        foreach (var left in a.Summands)
        {
            foreach (var right in b.Summands)
                products.Add(new(left.Coefficient * right.Coefficient, left.Monomial * right.Monomial));
        }

        return Sum(products);
    }

    public static Formula Sum(List<Summand> summands)
    {
        summands.Sort((a, b) => string.CompareOrdinal(a.Monomial.Key, b.Monomial.Key));
        var merged = new List<Summand>(summands.Count);
        foreach (var summand in summands)
        {
            if (merged is [.., var last] && last.Monomial.Key == summand.Monomial.Key)
                merged[merged.Count - 1] = last with { Coefficient = last.Coefficient + summand.Coefficient };
            else
                merged.Add(summand);
        }

        merged.RemoveAll(summand => summand.Coefficient.Sign == 0);
        return new([.. merged]);
    }

    public bool Has(Func<Atom, bool> test) =>
        Array.Exists(Summands, summand => Array.Exists(summand.Monomial.Factors, factor => factor.Atom.Has(test)));

    /// <summary>
    /// The formula as a sum of parts that depend on the amount, each with a coefficient that does not.
    /// </summary>
    public List<(Monomial Part, Formula Coefficient)> ByVaryingPart()
    {
        var groups = new List<(Monomial Part, Formula Coefficient)>();
        foreach (var (coefficient, monomial) in Summands)
        {
            var part = monomial.Where(factor => factor.Atom.Varies);
            var rest = Of(coefficient, monomial.Where(factor => !factor.Atom.Varies));
            if (groups.FindIndex(group => group.Part.Key == part.Key) is >= 0 and var index)
                groups[index] = (part, groups[index].Coefficient + rest);
            else
                groups.Add((part, rest));
        }

        return groups;
    }

    /// <summary>
    /// The coefficients of the powers of the amount from 0 up to <paramref name="degree"/>, if that is all there is.
    /// </summary>
    public Formula[]? AsPolynomial(int degree)
    {
        var coefficients = Enumerable.Repeat(Zero, degree + 1).ToArray();
        foreach (var (coefficient, monomial) in Summands)
        {
            var power = monomial.ExponentOf(Atom.Amount);
            var rest = monomial.Without(Atom.Amount);
            if (rest.Varies || !power.IsInteger || power.Sign < 0 || power > degree)
                return null;
            coefficients[(int)power.Numerator] += Of(coefficient, rest);
        }

        return coefficients;
    }

    private string Spell() =>
        string.Join("+", Array.ConvertAll(Summands, summand => $"{summand.Coefficient}*{summand.Monomial.Key}"));
}
