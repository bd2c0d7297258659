using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Guards;

/// <summary>Says which terms a guard can repeat on ranges. The generator must be able to write each of them.</summary>
internal sealed class RangeRules(TermBounds bounds, Budget budget)
{
    /// <summary>
    /// Whether a proof may have computed with the operands of this term, and not only with its result.
    /// </summary>
    public static bool IsArithmetic(Term term) => term.Op switch
    {
        Op.Convert => !term.IsTruncation,
        _ => term.Op is Op.Add or Op.Subtract or Op.Multiply or Op.Negate or Op.Divide or Op.Function,
    };

    /// <summary>Whether the values of an integer term can be enclosed in a range.</summary>
    public bool HasRange(Term term)
    {
        budget.Spend();
        return term.Op == Op.Throw || (term.Type.IsInteger() && term.Op switch
        {
            Op.Amount or Op.Data when term.IsExpression => true,
            _ when term.IsFixed => true,
            _ when term.IsTruncation => HasMagnitude(term[0]),
            Op.Tiers => HasMagnitude(term),
            Op.Each => HasRange(term[2]) && HasRange(term[3]),
            Op.If => term[0].IsExpression && HasRange(term[1]) && HasRange(term[2]),
            Op.ShiftRight => term[1] is { Op: Op.Constant, Constant.Integer: >= 0 and < 31 } && HasRange(term[0])
                && bounds.Of(term[0]).Low >= 0,
            Op.Add or Op.Subtract or Op.Multiply or Op.Divide or Op.Negate or Op.Convert or Op.Abs or Op.Max or Op.Min
                or Op.ShiftLeft or Op.Remainder => term.Operands.All(HasRange),
            _ => false,
        });
    }

    /// <summary>Whether the absolute value of a term of any type can be bounded from those of its operands.</summary>
    private bool HasMagnitude(Term term)
    {
        budget.Spend(5);
        return term.IsFixed || term.Op switch
        {
            Op.Amount => true,
            Op.Convert or Op.Negate or Op.Abs or Op.Tiers => HasMagnitude(term[0]),
            Op.Add or Op.Subtract or Op.Max or Op.Min or Op.Multiply => term.Operands.All(HasMagnitude),
            Op.Divide => term[1].IsFixed && HasMagnitude(term[0]),
            Op.Function => RisesWithFirstOperand(term) && HasMagnitude(term[0]),
            _ => false,
        };
    }

    private static bool RisesWithFirstOperand(Term function) =>
        function is { Text: "Pow", Operands: [_, { Op: Op.Constant, Constant.Real: > 0 }] } or { Text: "Sqrt" or "Exp" }
        || MathFunctions.IsRounding(function.Text);
}
