using System.Globalization;
using MConvex.Analyzers.Convexity.Terms;

namespace MConvex.Analyzers.Convexity.Emit;

/// <summary>Writes a term that has no loop, throw or opaque part as a primary C# expression of the same type.</summary>
/// <param name="prefix">Starts the names of variables that the code declares; null to leave them unnamed.</param>
internal sealed class TermWriter(string? prefix)
{
    private int variableCount;

    /// <summary>Text that is equal for terms that compute the same.</summary>
    public static string Key(Term term) => new TermWriter(null).Write(term);

    public static string Literal(double value) =>
        double.IsNaN(value) ? "double.NaN"
        : double.IsInfinity(value) ? value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity"
        : value.ToString("R", CultureInfo.InvariantCulture) + "d";

    /// <param name="term">What to write.</param>
    /// <param name="amount">A <c>long</c> expression to put for the amount.</param>
    public string Write(Term term, string amount = "") => Write(term, amount, new SharedParts(term, NewName));

    /// <summary>Whether a test of the item of an <see cref="Op.Each"/> passes for its whole list.</summary>
    public string ForAll(Term each, string test) =>
        $"global::System.Linq.Enumerable.All({Write(each[0])}, {ItemName(each)} => {test})";

    public static string ItemName(Term each) => each[1].Text.TrimEnd('!');

    public string NewName() => (prefix ?? "#") + variableCount++.ToString(CultureInfo.InvariantCulture);

    /// <summary>Whether an operand runs whenever its operation does, unlike one in a lambda or a branch.</summary>
    private static bool AlwaysRuns(Term term, int operand) => term.Op switch
    {
        Op.If => operand == 0,
        Op.Data => !term.Text.Contains("?") && !term.Text.Contains("=>") && !term.Text.Contains("&&"),
        _ => true,
    };

    private string Write(Term term, string amount, SharedParts shared) =>
        shared.Write(term, () => WriteOperation(term, amount, shared));

    private string WriteOperation(Term term, string amount, SharedParts shared)
    {
        var parts = term.Operands.Select((operand, index) => AlwaysRuns(term, index)
            ? Write(operand, amount, shared)
            : shared.Branch(() => Write(operand, amount, shared))).ToArray();
        return term.Op switch
        {
            Op.Constant => Literal(term.Type, term.Constant),
            Op.Amount => term.Type == NumberType.Long ? amount : $"(({term.Type.Keyword()}){amount})",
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

    private string Named(string template) => prefix is null || !template.Contains(Placeholders.Variable)
        ? template
        : template.Replace(Placeholders.Variable, NewName());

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
