using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Generator.Checks;

/// <summary>Writes a double that a term's absolute value never exceeds on the range, to guard a cast.</summary>
internal sealed class MagnitudeWriter(TermWriter terms, string least)
{
    private const string Math = "global::System.Math";

    public string Write(Term term) => term.Op switch
    {
        _ when term.IsFixed => $"{Math}.Abs((double){terms.Write(term)})",
        Op.Amount => $"{Math}.Max(-(double){least}, (double){Placeholders.Max})",
        Op.Convert or Op.Negate or Op.Abs => Write(term[0]),
        Op.Add or Op.Subtract or Op.Max or Op.Min => $"({Write(term[0])} + {Write(term[1])})",
        Op.Multiply or Op.Divide => $"({Write(term[0])} {TermWriter.Symbol(term.Op)} {Write(term[1])})",
        Op.Tiers =>
            $"{ListQueryWriter.Linq}Aggregate({terms.Write(term[3])}, ({Write(term[0])}, 0d), (__left, __tier) => "
            + $"({Math}.Max(0, __left.Item1 - __tier.Item1), "
            + $"__left.Item2 + {Math}.Abs(__tier.Item2 * {Math}.Min(__left.Item1, __tier.Item1)))).Item2",
        Op.Function when MathFunctions.IsRounding(term.Text) => $"({Write(term[0])} + 1d)",
        Op.Function => $"{Math}.{term.Text}({string.Join(", ", term.Operands.Select(Write))})",
        _ => throw new ArgumentOutOfRangeException(nameof(term), term.Op, "No rule bounds this operation."),
    };
}
