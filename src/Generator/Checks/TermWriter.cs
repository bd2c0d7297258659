using System.Globalization;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Generator.Checks;

/// <summary>Writes a term that has no loop, throw or opaque part as a primary C# expression of the same type.</summary>
internal sealed class TermWriter
{
    private int variableCount;

    public static string Literal(double value) =>
        double.IsNaN(value) ? "double.NaN"
        : double.IsInfinity(value) ? value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity"
        : value.ToString("R", CultureInfo.InvariantCulture) + "d";

    /// <param name="term">What to write.</param>
    /// <param name="amount">A <c>long</c> expression to put for the amount.</param>
    public string Write(Term term, string amount = "") => Write(term, amount, new SharedParts(term, NewName));

    /// <summary>Whether a test of the item of an <see cref="Op.Each"/> passes for its whole list.</summary>
    public string ForAll(Term each, string test) =>
        $"{ListQueryWriter.Linq}All({Write(each[0])}, {ItemName(each)} => {test})";

    public static string ItemName(Term each) => each[1].Text.TrimEnd('!');

    public string NewName() => "__found" + variableCount++.ToString(CultureInfo.InvariantCulture);

    private string Write(Term term, string amount, SharedParts shared) =>
        shared.Write(term, () => WriteOperation(term, amount, shared));

    private string WriteOperation(Term term, string amount, SharedParts shared)
    {
        var parts = term.Operands.Select((operand, index) => term.AlwaysRuns(index)
            ? Write(operand, amount, shared)
            : shared.Branch(() => Write(operand, amount, shared))).ToArray();
        return term.Op switch
        {
            Op.Constant => Literal(term.Type, term.Constant),
            Op.Amount => term.Type == NumberType.Long ? amount : $"(({term.Type.Keyword()}){amount})",
            Op.Data when ListQuery.Is(term) => ListQueryWriter.Write(term.Text, parts),
            Op.Data => string.Format(CultureInfo.InvariantCulture, Named(term.Text), parts),
            Op.If => $"({parts[0]} ? {parts[1]} : {parts[2]})",
            Op.Not => $"(!{parts[0]})",
            Op.Negate => $"(-{parts[0]})",
            Op.Convert => $"(({term.Type.Keyword()}){parts[0]})",
            Op.Abs or Op.Max or Op.Min => $"global::System.Math.{term.Op}({string.Join(", ", parts)})",
            Op.Function when term.Text == MathFunctions.RoundAway =>
                $"global::System.Math.Round({string.Join(", ", parts)}, global::System.MidpointRounding.AwayFromZero)",
            Op.Function when term.Type == NumberType.Float =>
                $"global::System.MathF.{term.Text}({string.Join(", ", parts)})",
            Op.Function => $"global::System.Math.{term.Text}({string.Join(", ", parts)})",
            _ => $"({parts[0]} {Symbol(term.Op)} {parts[1]})",
        };
    }

    private string Named(string template) =>
        template.Contains(Placeholders.Variable) ? template.Replace(Placeholders.Variable, NewName()) : template;

    private static string Literal(NumberType type, Value value)
    {
        var whole = value.Integer.ToString(CultureInfo.InvariantCulture);
        var literal = type switch
        {
            NumberType.Bool => value.IsTrue ? "true" : "false",
            NumberType.Int => whole,
            NumberType.Long => whole + "L",
            NumberType.Double => Literal(value.Real),
            NumberType.Decimal => value.Decimal.ToString(CultureInfo.InvariantCulture) + "m",
            _ => $"(({type.Keyword()})({(type == NumberType.Float ? Literal(value.Real) : whole)}))",
        };
        return literal[0] == '-' ? $"({literal})" : literal;
    }

    public static string Symbol(Op op) => op switch
    {
        Op.Less => "<",
        Op.LessOrEqual => "<=",
        Op.Equal => "==",
        Op.Add => "+",
        Op.Subtract => "-",
        Op.Multiply => "*",
        Op.Divide => "/",
        Op.Remainder => "%",
        Op.And => "&",
        Op.Or => "|",
        Op.Xor => "^",
        Op.ShiftLeft => "<<",
        Op.ShiftRight => ">>",
        _ => throw new ArgumentOutOfRangeException(nameof(op), op, "No C# expression does this."),
    };
}
