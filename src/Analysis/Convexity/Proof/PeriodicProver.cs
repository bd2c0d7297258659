using System.Numerics;
using MConvex.Analysis.Convexity.Algebra;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Proof;

/// <summary>
/// Proves a cost with quotients and remainders convex. Among amounts that leave one remainder on division by the
/// period, those are polynomials, and so is the second difference.
/// </summary>
internal sealed class PeriodicProver(Term cost, long min, long max, Budget budget)
{
    private const int MaxPeriod = 64;

    public Fact Convex()
    {
        var period = Period(cost);
        if (period.IsOne || period > MaxPeriod || max - min < 2 * MaxPeriod)
            return Fact.False;

        var count = (int)period;
        var formulas = new List<Formula>();
        var facts = new List<Fact>();
        for (var offset = 0; offset < count; offset++)
        {
            var translator = new Translator(Region.Of(min, max), new TermBounds(min, max), budget)
            {
                Residue = (min + offset, count),
            };
            formulas.Add(translator.Translate(cost));
            if (translator.HasStopped || formulas[offset].Has(atom => atom.Kind is AtomKind.Rounding or AtomKind.Max))
                return Fact.False;
            facts.AddRange(translator.Domain);
        }

        for (var offset = 1; offset <= count; offset++)
        {
            var bend = At(offset - 1, -1) - (2 * At(offset, 0)) + At(offset + 1, 1);
            var signs = new SignProver(Region.Of(min, max).From(min + offset), budget, allowsNoise: true);
            facts.Add(signs.NotNegative(Functions.Expand(bend)));
        }

        // Steps that go both ways vanish only if their factor is 0, which nobody means.
        var required = facts.OfType<Comparison>().Select(comparison => comparison.Formula).ToList();
        return required.Any(one => required.Any(other => (one + other).Constant is { Sign: <= 0 }))
            ? Fact.False
            : Fact.All(facts);

        Formula At(int offset, int step) =>
            Functions.Substitute(formulas[offset % count], AtomKind.Amount, Formula.Amount + step);
    }

    /// <summary>A number of units after which every remainder in the term is likely to repeat.</summary>
    private BigInteger Period(Term term)
    {
        budget.Spend();
        var inner = term.Operands.Select(Period)
            .Aggregate(BigInteger.One, (a, b) => a * b / BigInteger.GreatestCommonDivisor(a, b));
        return inner > MaxPeriod ? inner : inner * (term.IsFixed ? 1 : Translator.Modulus(term) ?? 1);
    }
}
