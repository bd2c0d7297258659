namespace MConvex.Analysis.Convexity.Algebra;

/// <summary>An atom raised to a power other than zero.</summary>
internal sealed record Factor(Atom Atom, Rational Exponent);

/// <summary>A product of powers of distinct atoms, in the order of their keys.</summary>
internal sealed class Monomial
{
    private Monomial(Factor[] factors)
    {
        Factors = factors;
        Key = string.Join("*", Array.ConvertAll(
            factors, factor => factor.Exponent == 1 ? factor.Atom.Key : $"{factor.Atom.Key}^{factor.Exponent}"));
        Varies = Array.Exists(factors, factor => factor.Atom.Varies);
    }

    public static Monomial One { get; } = new([]);

    public Factor[] Factors { get; }

    public string Key { get; }

    public bool Varies { get; }

    public static Monomial Of(Atom atom, Rational exponent) => exponent.Sign == 0 ? One : new([new(atom, exponent)]);

    public static Monomial operator *(Monomial a, Monomial b)
    {
        if (a.Factors.Length == 0 || b.Factors.Length == 0)
            return a.Factors.Length == 0 ? b : a;

        var factors = new List<Factor>(a.Factors);
        foreach (var factor in b.Factors)
        {
            var index = factors.FindIndex(other => string.CompareOrdinal(other.Atom.Key, factor.Atom.Key) >= 0);
            if (index < 0 || factors[index].Atom.Key != factor.Atom.Key)
                factors.Insert(index < 0 ? factors.Count : index, factor);
            else
                factors[index] = new(factor.Atom, factors[index].Exponent + factor.Exponent);
        }

        factors.RemoveAll(factor => factor.Exponent.Sign == 0);
        return new([.. factors]);
    }

    public Rational ExponentOf(Atom atom) => Array.Find(Factors, factor => factor.Atom.Key == atom.Key)?.Exponent ?? 0;

    public Monomial Where(Predicate<Factor> keep)
    {
        var kept = Array.FindAll(Factors, keep);
        return kept.Length == Factors.Length ? this : kept.Length == 0 ? One : new(kept);
    }

    public Monomial Without(Atom atom) => Where(factor => factor.Atom.Key != atom.Key);

    public Monomial Pow(Rational exponent) =>
        new(Array.ConvertAll(Factors, factor => factor with { Exponent = factor.Exponent * exponent }));
}
