namespace MConvex.Analysis.Convexity.Terms;

/// <summary>Recognises the shapes of terms, above all those that the passes of a loop take.</summary>
internal static class TermShapes
{
    /// <summary>What a pass adds to a variable, if that is all it does to it.</summary>
    public static Term? Increment(this Term next, Term slot) => next.Op switch
    {
        _ when next == slot => Term.Of(slot.Type, 0),
        Op.Add when next.Beside(part => part == slot) is { } added => added,
        Op.Add or Op.Subtract when next[0].Increment(slot) is { } earlier =>
            Term.Create(next.Op, next.Type, next.Syntax, earlier, next[1]),
        Op.If when (next[1].Increment(slot), next[2].Increment(slot)) is ({ } whenTrue, { } whenFalse) =>
            Term.If(next[0], whenTrue, whenFalse, next.Syntax),
        _ => null,
    };

    /// <summary>Of two operands, the one beside that which passes a test.</summary>
    public static Term? Beside(this Term term, Func<Term, bool> test) =>
        test(term[0]) ? term[1] : test(term[1]) ? term[0] : null;

    /// <summary>The term inside any conversions that keep its value.</summary>
    public static Term Unwidened(this Term term) =>
        term is { Op: Op.Convert, Type: NumberType.Long or NumberType.Double or NumberType.Decimal }
        && term[0].Type.IsInteger()
            ? term[0].Unwidened()
            : term;

    /// <summary>Whether an operand runs whenever its operation does, unlike one in a lambda or a branch.</summary>
    public static bool AlwaysRuns(this Term term, int operand) => term.Op switch
    {
        Op.If => operand == 0,
        Op.Each => operand != 2,
        Op.Data => !term.Text.Contains("?") && !term.Text.Contains("=>") && !term.Text.Contains("&&")
            && !ListQuery.Is(term),
        _ => true,
    };

    public static bool IsZero(this Term term) => term is { Op: Op.Constant, Constant.Real: 0 };

    /// <summary>Whether two terms are the same operations, wherever they were written.</summary>
    public static bool IsLike(this Term term, Term other) =>
        (term.Op, term.Type, term.Text, term.Size) == (other.Op, other.Type, other.Text, other.Size)
        && term.Constant.Real.Equals(other.Constant.Real) && term.Constant.Decimal == other.Constant.Decimal
        && term.Operands.Zip(other.Operands, IsLike).All(isLike => isLike);
}
