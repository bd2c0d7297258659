using System.Numerics;
using MConvex.Analysis.Convexity.Algebra;
using MConvex.Analysis.Convexity.Proof;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Generator.Checks;

/// <summary>
/// Writes facts as C#. Integers are compared exactly, in a type wide enough; other numbers as doubles.
/// </summary>
internal sealed class FactWriter(TermWriter terms)
{
    private const string Math = "global::System.Math";
    private const string Wide = "global::System.Int128";
    private const double WideLimit = 1e38;

    public IEnumerable<DataCondition> Conditions(Fact fact) =>
        (fact is Junction { IsAll: true } all ? all.Parts : [fact])
            .Select(part => new DataCondition($"unchecked({Write(part)})", FactText.Describe(part)));

    private string Write(Fact fact) => fact switch
    {
        WordedFact worded => Write(worded.Fact),
        UserCondition stated => (stated.Value ? "" : "!") + terms.Write(stated.Condition),
        ForEveryItem every => terms.ForAll(every.Each, Write(every.Fact)),
        Junction junction =>
            string.Join(junction.IsAll ? " && " : " || ", junction.Parts.Select(part => $"({Write(part)})")),
        _ => Write((Comparison)fact),
    };

    private string Write(Comparison comparison)
    {
        var scale = Denominator(comparison.Formula);
        var (plus, minus) = FactText.Sides(comparison.Formula * (Rational)scale);
        var all = plus + minus;
        var relation = comparison.IsStrict ? ">" : ">=";
        if (all.IsInteger && !all.Has(atom => atom.Kind == AtomKind.Floor)
            && all.Summands.All(summand => summand.Coefficient < long.MaxValue))
        {
            var reach = all.Summands.Sum(summand => FormulaBounds.Of(Formula.Sum([summand]), Extent.All).Magnitude);
            var type = (IsPlain(plus) && IsPlain(minus)) || reach < 9e18 ? "long" : Wide;
            var exact = $"{Write(plus, type)} {relation} {Write(minus, type)}";
            return reach < WideLimit ? exact : $"{Magnitude(all)} < {TermWriter.Literal(WideLimit)} && {exact}";
        }

        var slack = comparison.AllowsNoise && all.Summands.Length > 1 ? $" - 2E-15d * {Magnitude(all)}" : "";
        var test = $"{Write(plus, "double")} {relation} {Write(minus, "double")}";
        return slack.Length == 0 ? test : $"{test} || {Write(plus, "double")} >= {Write(minus, "double")}{slack}";
    }

    /// <summary>What makes the coefficients whole, if a small number does, so that thirds are not rounded.</summary>
    private static BigInteger Denominator(Formula formula)
    {
        var multiple = formula.Summands.Aggregate(
            BigInteger.One, (least, summand) => least * (summand.Coefficient * least).Denominator);
        return multiple <= 1_000_000_000 && formula.Summands.All(Formula.HasIntegerFactors) ? multiple : 1;
    }

    private static bool IsPlain(Formula side) =>
        side.Constant is not null
        || (side.Summands is [{ Monomial.Factors: [{ Atom.Arguments: [] } factor] } only]
            && only.Coefficient * factor.Exponent == 1);

    private string Magnitude(Formula formula) =>
        $"({string.Join(" + ", formula.Summands.Select(summand => $"{Math}.Abs({Write(summand, "double")})"))})";

    private string Write(Formula formula, string type) => formula.Summands.Length == 0
        ? Write(new Summand(0, Monomial.One), type)
        : string.Join(" + ", formula.Summands.Select(summand => Write(summand, type)));

    private string Write(Summand summand, string type)
    {
        var coefficient = summand.Coefficient;
        var factors = summand.Monomial.Factors;
        var powers = factors.ToLookup(
            factor => factor.Exponent.Sign, factor => Write(factor.Atom, factor.Exponent.Abs(), type));
        var scale = type == "double" ? TermWriter.Literal(coefficient.ToDouble())
            : type == Wide ? $"({Wide})({coefficient}L)"
            : $"{coefficient}L";
        var product = coefficient == 1 && powers[1].Any() ? powers[1] : powers[1].Prepend(scale);
        return string.Join(" / ", powers[-1].Prepend(string.Join(" * ", product)));
    }

    private string Write(Atom atom, Rational exponent, string type) =>
        exponent == 1 ? Write(atom, type)
        : exponent == 2 || type != "double"
            ? $"({string.Join(" * ", Enumerable.Range(0, (int)exponent.Numerator).Select(_ => Write(atom, type)))})"
        : $"{Math}.Pow({Write(atom, type)}, {TermWriter.Literal(exponent.ToDouble())})";

    private string Write(Atom atom, string type)
    {
        switch (atom.Kind)
        {
            case AtomKind.Least or AtomKind.Greatest:
                return (type == "long" ? "" : $"({type})")
                    + (atom.Kind == AtomKind.Least ? Placeholders.Min : Placeholders.Max);
            case AtomKind.Data:
                return (type == atom.Term!.Type.Keyword() ? "" : $"({type})") + terms.Write(atom.Term);
            case AtomKind.Base:
                return $"({Write(atom.Arguments[0], type)})";
            case AtomKind.Floor when Denominator(atom.Arguments[0]) is { IsOne: false } divisor:
                var dividend = Write(atom.Arguments[0] * (Rational)divisor, type);
                return $"{Math}.Floor(({dividend}) / {TermWriter.Literal((double)divisor)})";
            default:
                var arguments = string.Join(", ", atom.Arguments.Select(argument => Write(argument, type)));
                return $"{(type == Wide ? Wide : Math)}.{atom.Kind}({arguments})";
        }
    }
}
