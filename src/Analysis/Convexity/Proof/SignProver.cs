using MConvex.Analysis.Convexity.Algebra;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Proof;

/// <summary>Finds what the data must satisfy for a formula to keep its sign at every real amount of a region.</summary>
internal sealed class SignProver(Region region, Budget budget, bool allowsNoise)
{
    private const int MaxCells = 600;

    public Fact NotNegative(Formula formula) => Prove(formula, isStrict: false);

    public Fact Positive(Formula formula) => Prove(formula, isStrict: true);

    public Fact NotZero(Formula formula) => formula.Summands is [{ Monomial.Factors: { Length: > 0 } factors }]
        ? Fact.All(factors.Select(factor => EitherSign(Inside(factor.Atom))))
        : EitherSign(formula);

    public Fact Prove(Formula formula, bool isStrict)
    {
        budget.Spend(10 + (10 * formula.Summands.Length));
        if (region.Decide(new(formula, isStrict)) is { } decided)
            return Fact.Of(decided);
        if (!formula.Varies)
            return Comparisons.Of(formula, isStrict, allowsNoise && !isStrict);
        if (formula.AsPolynomial(1) is [var offset, var slope])
            return Line(offset, slope, isStrict);

        var groups = formula.ByVaryingPart();
        if (groups is [var (part, coefficient)])
            return Product(part.Factors, coefficient, isStrict);
        if (groups is [({ Factors: [] }, { Constant: { } level }), ({ Factors: [var power] }, { Constant: { } scale })]
            && power.Atom.Kind == AtomKind.Exp && level == -scale)
        {
            // A multiple of exp(v) - 1 has the sign of v.
            return Prove(scale * power.Exponent * power.Atom.Arguments[0], isStrict);
        }

        if (formula.AsPolynomial(2) is [var c, var b, var a])
            return Parabola(a, b, c, isStrict).Stated(
                () => $"{FactText.Quote(formula)} must {(isStrict ? "be positive" : "not be negative")} on the range");

        var termByTerm =
            Fact.All(groups.Select(group => Product(group.Part.Factors, group.Coefficient, isStrict: false)));
        if (isStrict)
            termByTerm = Fact.All(
                termByTerm, Fact.Any(groups.Select(group => Product(group.Part.Factors, group.Coefficient, isStrict))));
        if (termByTerm == Fact.True)
            return termByTerm;

        var fact = Fact.Any(Factored(formula, isStrict), termByTerm);
        return fact != Fact.True && !formula.Has(atom => atom.Kind == AtomKind.Data) && HoldsOnCells(formula)
            ? Fact.True
            : fact;
    }

    private static Formula Inside(Atom atom) => atom.Kind == AtomKind.Base ? atom.Arguments[0] : Formula.Of(atom);

    private Fact EitherSign(Formula formula) =>
        formula.Summands is [{ Monomial.Factors: [{ Atom.Kind: AtomKind.Exp }] }]
            ? Fact.True
            : Fact.Any(Positive(formula), Positive(-formula));

    /// <summary>
    /// A test at the start or end of the region, which any limit beyond that point may pass in its place.
    /// </summary>
    private static Fact AtLimit(long constant, IEnumerable<Formula> limits, Func<Formula, Fact> test) =>
        test(constant) == Fact.True ? Fact.True : Fact.Any(limits.Select(test));

    private Fact Line(Formula offset, Formula slope, bool isStrict)
    {
        var rises = region.Decide(new(slope));
        return Fact.All(
            rises == false ? Fact.True : AtLimit(region.Low, region.Starts, Test),
            rises == true ? Fact.True : AtLimit(region.High, region.Ends, Test));

        Fact Test(Formula amount) => Prove(offset + (slope * amount), isStrict);
    }

    /// <summary>A parabola is least at its vertex or at an end of the region.</summary>
    private Fact Parabola(Formula a, Formula b, Formula c, bool isStrict)
    {
        var vertex = Fact.All(Prove(c, isStrict), Prove((4 * a * c) - (b * b), isStrict));
        var upward = Fact.Any(
            vertex,
            AtLimit(region.Low, region.Starts, start => Fact.All(Value(start), NotNegative((2 * a * start) + b))),
            AtLimit(region.High, region.Ends, end => Fact.All(Value(end), NotNegative(-((2 * a * end) + b)))));
        var downward = Fact.All(AtLimit(region.Low, region.Starts, Value), AtLimit(region.High, region.Ends, Value));
        return Fact.Any(Fact.All(NotNegative(a), upward), Fact.All(NotNegative(-a), downward));

        Fact Value(Formula amount) => Prove((((a * amount) + b) * amount) + c, isStrict);
    }

    private Fact Product(Factor[] factors, Formula rest, bool isStrict)
    {
        var plus = Fact.True;
        var minus = Fact.False;
        foreach (var factor in factors)
        {
            var (up, down) = Signs(factor, isStrict);

            // A product is positive where the signs agree, and negative where they differ.
            (plus, minus) = (
                Fact.Any(Fact.All(plus, up), Fact.All(minus, down)),
                Fact.Any(Fact.All(plus, down), Fact.All(minus, up)));
        }

        return Fact.Any(
            plus == Fact.False ? plus : Fact.All(plus, Prove(rest, isStrict)),
            minus == Fact.False ? minus : Fact.All(minus, Prove(-rest, isStrict)));
    }

    private (Fact Up, Fact Down) Signs(Factor factor, bool isStrict)
    {
        var (atom, exponent) = factor;
        var (up, down) = atom switch
        {
            { Kind: AtomKind.Exp } => (Fact.True, Fact.False),
            { Kind: AtomKind.Pow } => (isStrict ? Positive(atom.Arguments[0]) : Fact.True, Fact.False),
            _ when !isStrict && (exponent.IsEven || !exponent.IsInteger) => (Fact.True, Fact.False),
            { Kind: AtomKind.Rounding } => (Fact.False, Fact.False),
            { Kind: AtomKind.Max, Arguments: [var a, var b] } => region.Holds(new(Formula.Of(atom), isStrict))
                ? (Fact.True, Fact.False)
                : (Fact.Any(Prove(a, isStrict), Prove(b, isStrict)),
                    Fact.All(Prove(-a, isStrict), Prove(-b, isStrict))),
            { Kind: AtomKind.Log } => Both(atom.Arguments[0] - 1),
            _ => Both(Inside(atom)),
        };
        return exponent.IsEven ? (Fact.Any(up, down), Fact.False) : (up, exponent.IsInteger ? down : Fact.False);

        (Fact, Fact) Both(Formula value) =>
            Prove(value, isStrict) is var positive && positive == Fact.True
                ? (positive, Fact.False)
                : (positive, Prove(-value, isStrict));
    }

    /// <summary>Takes out the lowest power of one atom, as in putting fractions over a common denominator.</summary>
    private Fact Factored(Formula formula, bool isStrict)
    {
        foreach (var (atom, _) in formula.Summands.SelectMany(summand => summand.Monomial.Factors))
        {
            var lowest = formula.Summands.Select(summand => summand.Monomial.ExponentOf(atom))
                .Aggregate((a, b) => a < b ? a : b);
            if (!atom.Varies || (lowest.Sign == 0 && atom.Kind != AtomKind.Base))
                continue;

            Formula? rest = Formula.Zero;
            foreach (var (coefficient, monomial) in formula.Summands)
            {
                var exponent = monomial.ExponentOf(atom) - lowest;
                var power = atom.Kind == AtomKind.Base
                    ? Functions.Expand(atom.Arguments[0], exponent)
                    : Formula.Of(1, Monomial.Of(atom, exponent));
                rest = rest is null || power is null
                    ? null
                    : rest + (Formula.Of(coefficient, monomial.Without(atom)) * power);
            }

            if (rest is not null)
                return Product(Monomial.Of(atom, lowest).Factors, rest, isStrict);
        }

        return Fact.False;
    }

    /// <summary>Halves the region until interval arithmetic shows the formula positive on every cell.</summary>
    private bool HoldsOnCells(Formula formula)
    {
        var cells = new Stack<(double Low, double High)>([(region.Low, region.High)]);
        for (var count = 0; cells.Count > 0; count++)
        {
            budget.Spend(formula.Summands.Length);
            var (low, high) = cells.Pop();
            var values = FormulaBounds.Of(formula, new(low, high));
            if (values.Low > 0)
                continue;
            if (values.High <= 0 || count > MaxCells)
                return false;

            var middle = low < 0 && high > 0 ? 0
                : high > 4 * (low + 1) && low >= 0 ? Math.Sqrt((low + 1) * high)
                : low < 4 * (high - 1) && high <= 0 ? -Math.Sqrt((high - 1) * low)
                : (low + high) / 2;
            cells.Push((middle, high));
            cells.Push((low, middle));
        }

        return true;
    }
}
