using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Search;

/// <summary>Finds the innermost subexpression that bends a cost the wrong way at one amount.</summary>
internal sealed class Blame(Interpreter interpreter, long amount)
{
    /// <summary>The parts that bend, from the whole cost to the innermost.</summary>
    public List<Term> BlamedParts(Term cost) => BlamedParts(cost, sign: 1);

    /// <param name="term">A term whose multiple by <paramref name="sign"/> is concave at the amount.</param>
    /// <param name="sign">-1 where the term is subtracted or scaled by a negative number.</param>
    private List<Term> BlamedParts(Term term, int sign)
    {
        for (var i = 0; i < term.Operands.Length; i++)
        {
            if (sign * Direction(term, i) is not 0 and var inner && Bends(term[i], inner))
                return [term, .. BlamedParts(term[i], inner)];
        }

        return [term];
    }

    /// <summary>1 if the term follows the operand near the amount, -1 if it mirrors it, and otherwise 0.</summary>
    private int Direction(Term term, int index) => term.Op switch
    {
        Op.Add or Op.Convert or Op.Max or Op.Min => 1,
        Op.Negate => -1,
        Op.Subtract => index == 0 ? 1 : -1,
        Op.Multiply when term[1 - index].IsFixed => Sign(term[1 - index]),
        Op.Divide when index == 0 && term[1].IsFixed => Sign(term[1]),
        Op.If when index > 0 && Around(term[0]).All(taken => taken.IsTrue == (index == 1)) => 1,
        _ => 0,
    };

    private int Sign(Term term) => interpreter.Run(term, amount).Real < 0 ? -1 : 1;

    private Value[] Around(Term term) =>
        [interpreter.Run(term, amount - 1), interpreter.Run(term, amount), interpreter.Run(term, amount + 1)];

    private bool Bends(Term term, int sign)
    {
        var values = Around(term);
        if (sign < 0)
            values = Array.ConvertAll(values, value => Value.Of(0L).Minus(value));
        return values.All(value => value.IsFinite) && Value.Falls(values[0], values[1], values[2]);
    }
}
