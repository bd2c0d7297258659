using MConvex.Analysis.Convexity.Algebra;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Proof;

/// <summary>
/// Finds what makes one formula convex on a region: its smooth terms by the sign of their second derivative, which
/// must also make up for any rounding, and each term with a kink by the rules of composition.
/// </summary>
internal sealed class CurvatureProver(Region region, Budget budget)
{
    private readonly SignProver signs = new(region, budget, allowsNoise: true);

    /// <param name="formula">A formula that is defined throughout the region.</param>
    /// <param name="isWhole">
    /// Whether its values are integers, so that a second difference above -1 is at least 0.
    /// </param>
    public Fact Convex(Formula formula, bool isWhole = false)
    {
        budget.Spend(20 * formula.Summands.Length);
        var facts = new List<Fact>();
        var smooth = Formula.Zero;
        var rounding = (Formula?)null;
        foreach (var (part, coefficient) in formula.ByVaryingPart())
        {
            var term = Formula.Of(1, part);
            if (part.Factors is [{ Atom: { Kind: AtomKind.Rounding } atom } only] && only.Exponent == 1)
            {
                var isNegated = region.Holds(new(-coefficient));
                facts.Add(isNegated ? Fact.True : signs.NotNegative(coefficient));
                rounding = (rounding ?? 0)
                    + (coefficient * (isNegated ? atom.SecondDifference.Most : atom.SecondDifference.Least));
            }
            else if (term.Has(inner => inner.Kind == AtomKind.Rounding))
            {
                return Fact.False;
            }
            else if (term.Has(inner => inner.Kind == AtomKind.Max))
            {
                facts.Add(Fact.Any(Scaled(part, coefficient, sign: 1), Scaled(part, coefficient, sign: -1)));
            }
            else
            {
                smooth += coefficient * term;
            }
        }

        var bend = Functions.Derivative(Functions.Derivative(smooth)) + (rounding ?? 0);

        // Steps that outweigh the curve vanish only if their factor is 0, which nobody means.
        if (rounding is { Constant: null }
            && region.Given(new(-rounding, IsStrict: true)).Holds(new(-bend, IsStrict: true)))
            return Fact.False;

        facts.Insert(0, rounding is not null && isWhole ? signs.Positive(bend + 1) : signs.NotNegative(bend));
        return Fact.All(facts);
    }

    /// <summary>What keeps a formula without kinks or rounding from falling.</summary>
    public Fact Rising(Formula formula) =>
        formula.Has(atom => atom is { Varies: true, Kind: AtomKind.Max or AtomKind.Rounding })
            ? Fact.False
            : signs.NotNegative(Functions.Derivative(formula));

    private Fact Scaled(Monomial part, Formula coefficient, int sign) =>
        part.Factors is [var factor] && Bends(factor, sign) is var shape && shape != Fact.False
            ? Fact.All(signs.NotNegative(sign * coefficient), shape)
            : Fact.False;

    /// <summary>What makes a factor convex, for sign 1, or concave, for sign -1.</summary>
    private Fact Bends(Factor factor, int sign)
    {
        var (atom, exponent) = factor;
        var inner = atom.Kind == AtomKind.Base ? atom.Arguments[0] : Formula.Of(atom);
        return (atom.Kind, sign) switch
        {
            (AtomKind.Exp, 1) => Convex(exponent * atom.Arguments[0]),
            (AtomKind.Pow, 1) when exponent == 1 =>
                Fact.All(signs.NotNegative(atom.Arguments[1] - 1), Convex(atom.Arguments[0])),
            (AtomKind.Max, 1) when exponent == 1 => Fact.All(Convex(atom.Arguments[0]), Convex(atom.Arguments[1])),
            (AtomKind.Log, -1) when exponent == 1 => Convex(-atom.Arguments[0]),
            (AtomKind.Base, _) when exponent == 1 => Convex(sign * inner),
            (_, 1) when exponent > 1 => Fact.All(signs.NotNegative(inner), Convex(inner)),
            (_, 1) when exponent.Sign < 0 => Fact.All(signs.Positive(inner), Convex(-inner)),
            (_, -1) when exponent.Sign > 0 && exponent < 1 => Convex(-inner),
            _ => Fact.False,
        };
    }
}
