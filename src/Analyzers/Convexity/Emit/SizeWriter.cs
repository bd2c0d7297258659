using MConvex.Analyzers.Convexity.Terms;

namespace MConvex.Analyzers.Convexity.Emit;

/// <summary>Writes a double that a term's absolute value never exceeds on the range, to guard a cast.</summary>
internal sealed class SizeWriter(TermWriter terms, string least, Budget budget)
{
    private const string Math = "global::System.Math";

    public string? Write(Term term)
    {
        budget.Spend(5);
        if (term.IsFixed)
            return $"{Math}.Abs((double){terms.Write(term)})";

        return term.Op switch
        {
            Op.Amount => $"{Math}.Max(-(double){least}, (double){Placeholders.Max})",
            Op.Convert or Op.Negate or Op.Abs => Write(term[0]),
            Op.Add or Op.Subtract or Op.Max or Op.Min => Both("(", " + "),
            Op.Tiers when Write(term[0]) is { } units =>
                $"global::System.Linq.Enumerable.Aggregate({terms.Write(term[3])}, ({units}, 0d), (__left, __tier) => "
                + $"({Math}.Max(0, __left.Item1 - __tier.Item1), "
                + $"__left.Item2 + {Math}.Abs(__tier.Item2 * {Math}.Min(__left.Item1, __tier.Item1)))).Item2",
            Op.Multiply => Both("(", " * "),
            Op.Divide when term[1].IsFixed => Both("(", " / "),
            Op.Function when term is { Text: "Pow", Operands: [_, { Op: Op.Constant, Constant.Real: > 0 }] } =>
                Both($"{Math}.Pow(", ", "),
            Op.Function when MathFunctions.IsRounding(term.Text) && Write(term[0]) is { } size => $"({size} + 1d)",
            Op.Function when term.Text is "Sqrt" or "Exp" && Write(term[0]) is { } size =>
                $"{Math}.{term.Text}({size})",
            _ => null,
        };

        string? Both(string open, string between) =>
            (Write(term[0]), Write(term[1])) is ({ } left, { } right) ? $"{open}{left}{between}{right})" : null;
    }
}
