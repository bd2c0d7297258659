using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Proof;

/// <summary>
/// A loop that counts up to the amount and adds one price a pass. It is convex if the price never falls.
/// </summary>
/// <param name="First">The least amount for which the loop runs.</param>
/// <param name="Marginal">What the last pass adds, as a term in the amount.</param>
/// <param name="Envelope">A term whose range, from the amount before the first on, holds every partial sum.</param>
internal sealed record SummingLoop(long First, Term Marginal, Term Envelope)
{
    public static SummingLoop? Match(Term loop)
    {
        if (loop is not { Op: Op.Loop, Operands: [var sum, { Op: Op.Less or Op.LessOrEqual } test, _, _, _, _, _, _] }
            || Widened(test[0]) is not { Op: Op.Slot } counter || Widened(test[1]).Op != Op.Amount
            || counter == sum || !counter.Type.IsInteger() || counter.Type < NumberType.Int)
        {
            return null;
        }

        // The loop has two variables, in either order, whose operands start at positions 2 and 5.
        var (counted, summed) = loop[2] == counter ? (2, 5) : (5, 2);
        if (loop[counted] != counter || !loop[summed + 1].IsFixed
            || loop[counted + 1] is not { Op: Op.Constant, Constant.Integer: > -1_000_000 and < 1_000_000 } start
            || loop[counted + 2].Increment(counter) is not { Op: Op.Constant, Constant.Integer: 1 }
            || loop[summed + 2].Increment(sum) is not { } price
            || price.Find(part => part.Op is Op.Amount or Op.Loop or Op.Slot && part != counter) is not null)
        {
            return null;
        }

        var amount = Widened(test[1]);
        var lag = test.Op == Op.Less ? 1 : 0;
        var first = start.Constant.Integer + lag;
        var last = Less(amount, lag, counter.Type);
        var marginal = price.Rewrite(part => part == counter ? last : null);

        // On ranges, the number of passes times the price encloses every partial sum.
        var span = Less(amount.ConvertTo(counter.Type, null), first - 1, NumberType.Long);
        var passes = Term.Create(Op.Max, NumberType.Long, null, span, Term.Of(NumberType.Long, 0));
        var added = Term.Create(Op.Multiply, sum.Type, loop.Syntax, passes.ConvertTo(sum.Type, null), marginal);
        return new(first, marginal, Term.Create(Op.Add, sum.Type, loop.Syntax, loop[summed + 1], added));
    }

    private static Term Less(Term amount, long offset, NumberType type) => offset == 0
        ? amount.ConvertTo(type, null)
        : Term.Create(Op.Subtract, type, null, amount.ConvertTo(type, null), Term.Of(type, offset));

    private static Term Widened(Term term) =>
        term is { Op: Op.Convert, Type: NumberType.Long } && term[0].Type.IsInteger() ? term[0] : term;
}
