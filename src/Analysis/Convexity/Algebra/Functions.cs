namespace MConvex.Analysis.Convexity.Algebra;

/// <summary>Builds formulas other than sums and products. The caller answers for the domain of each function.</summary>
internal static class Functions
{
    private const int MaxExpanded = 8;

    /// <summary>
    /// A high power of a sum in the amount stays whole, because its sign is lost once it is multiplied out.
    /// </summary>
    public static Formula Power(Formula value, Rational exponent)
    {
        if (exponent.Sign == 0 || exponent == 1)
            return exponent.Sign == 0 ? 1 : value;
        if (value.Constant is { Sign: 0 } && exponent.Sign > 0)
            return value;
        if (value.Summands is [var (coefficient, monomial)] && exponent.IsInteger && exponent.Abs() < 64
            && coefficient.Numerator.ToByteArray().Length + coefficient.Denominator.ToByteArray().Length < 64)
        {
            return Formula.Of(coefficient.Pow((int)exponent.Numerator), monomial.Pow(exponent));
        }

        if (value.Key == Formula.Amount.Key)
            return Formula.Of(1, Monomial.Of(Atom.Amount, exponent));
        if (Fold(value, constant => Math.Pow(constant, exponent.ToDouble())) is { } folded)
            return folded;

        return (exponent == 2 || !value.Varies ? Expand(value, exponent) : null)
            ?? Formula.Of(1, Monomial.Of(Atom.Of(AtomKind.Base, value), exponent));
    }

    /// <summary>Multiplies out a small whole power.</summary>
    public static Formula? Expand(Formula value, Rational exponent)
    {
        if (!exponent.IsInteger || exponent.Sign < 0 || exponent > MaxExpanded)
            return null;

        Formula product = 1;
        for (var i = 0; i < exponent.Numerator; i++)
            product *= value;
        return product;
    }

    public static Formula Exp(Formula value) => Fold(value, Math.Exp) ?? Formula.Of(Atom.Of(AtomKind.Exp, value));

    public static Formula Log(Formula value) => Fold(value, Math.Log) ?? Formula.Of(Atom.Of(AtomKind.Log, value));

    public static Formula Floor(Formula value) =>
        value.Constant is { } constant ? constant.Floor()
        : value.IsInteger ? value
        : Formula.Of(Atom.Of(AtomKind.Floor, value));

    public static Formula Max(Formula a, Formula b) =>
        (a - b).Constant is { } gap ? gap.Sign >= 0 ? a : b
        : string.CompareOrdinal(a.Key, b.Key) > 0 ? Max(b, a)
        : Formula.Of(Atom.Of(AtomKind.Max, a, b));

    /// <summary>Puts <paramref name="value"/> in place of each atom of one kind.</summary>
    public static Formula Substitute(Formula formula, AtomKind kind, Formula value) => Rebuild(formula, factor =>
    {
        var (atom, exponent) = factor;
        if (!atom.Has(part => part.Kind == kind))
            return null;

        var arguments = Array.ConvertAll(atom.Arguments, argument => Substitute(argument, kind, value));
        return Power(
            atom.Kind switch
            {
                AtomKind.Base => arguments[0],
                AtomKind.Max => Max(arguments[0], arguments[1]),
                AtomKind.Exp => Exp(arguments[0]),
                AtomKind.Log => Log(arguments[0]),
                AtomKind.Floor => Floor(arguments[0]),
                AtomKind.Pow => Formula.Of(Atom.Of(AtomKind.Pow, arguments)),
                _ => value,
            },
            exponent);
    });

    /// <summary>Multiplies out every whole power that was kept whole.</summary>
    public static Formula Expand(Formula formula) => Rebuild(formula, factor =>
        factor.Atom.Kind == AtomKind.Base ? Expand(Expand(factor.Atom.Arguments[0]), factor.Exponent) : null);

    /// <summary>The derivative in the amount of a formula without kinks or rounding.</summary>
    public static Formula Derivative(Formula formula)
    {
        var sum = Formula.Zero;
        foreach (var (coefficient, monomial) in formula.Summands)
        {
            foreach (var (atom, exponent) in monomial.Factors)
            {
                if (atom.Varies)
                    sum += Formula.Of(coefficient * exponent, monomial * Monomial.Of(atom, -1)) * Derivative(atom);
            }
        }

        return sum;
    }

    private static Formula Derivative(Atom atom) => atom.Kind switch
    {
        AtomKind.Amount => 1,
        AtomKind.Base => Derivative(atom.Arguments[0]),
        AtomKind.Exp => Formula.Of(atom) * Derivative(atom.Arguments[0]),
        AtomKind.Log => Power(atom.Arguments[0], -1) * Derivative(atom.Arguments[0]),
        AtomKind.Pow =>
            atom.Arguments[1] * Formula.Of(atom) * Power(atom.Arguments[0], -1) * Derivative(atom.Arguments[0]),
        _ => throw new ArgumentException($"{atom.Kind} has no derivative.", nameof(atom)),
    };

    private static Formula Rebuild(Formula formula, Func<Factor, Formula?> replace)
    {
        var sum = Formula.Zero;
        foreach (var summand in formula.Summands)
        {
            Formula product = summand.Coefficient;
            foreach (var factor in summand.Monomial.Factors)
                product *= replace(factor) ?? Formula.Of(1, Monomial.Of(factor.Atom, factor.Exponent));
            sum += product;
        }

        return sum;
    }

    private static Formula? Fold(Formula value, Func<double, double> function) =>
        value.Constant is { } constant
        && function(constant.ToDouble()) is > double.MinValue and < double.MaxValue and var result
            ? (Formula)Rational.From(result)
            : null;
}
