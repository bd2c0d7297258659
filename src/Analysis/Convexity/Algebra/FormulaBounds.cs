using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Algebra;

/// <summary>Interval analysis of formulas, for any data and any real amount in an interval.</summary>
internal static class FormulaBounds
{
    public static Extent Of(Formula formula, Extent amount)
    {
        var sum = Extent.Of(0);
        foreach (var (coefficient, monomial) in formula.Summands)
        {
            var product = Extent.Of(coefficient.ToDouble());
            foreach (var (atom, exponent) in monomial.Factors)
                product *= Of(atom, amount).Pow(exponent.ToDouble());
            sum += product;
        }

        return sum;
    }

    private static Extent Of(Atom atom, Extent amount) => (atom.Kind, atom.Arguments) switch
    {
        (AtomKind.Amount, _) => amount,
        (AtomKind.Base, [var value]) => Of(value, amount),
        (AtomKind.Max, [var a, var b]) when (a + b).Summands.Length == 0 => Of(a, amount).Abs(),
        (AtomKind.Max, [var a, var b]) => Of(a, amount).Max(Of(b, amount)),
        (AtomKind.Exp, [var value]) => Of(value, amount).Map(Math.Exp),
        (AtomKind.Log, [var value]) => Of(value, amount).Max(Extent.Of(0)).Map(Math.Log),
        (AtomKind.Floor, [var value]) => Of(value, amount) + new Extent(-1, 0),
        (AtomKind.Pow, _) => new(0, double.PositiveInfinity),
        _ => atom.Extent,
    };
}
