using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Reading;

/// <summary>The price of the units of an amount that lie between two limits.</summary>
/// <param name="Amount">The amount.</param>
/// <param name="Price">What one unit costs.</param>
/// <param name="From">The lower limit: data, or a variable of the loop.</param>
/// <param name="To">The upper limit, or null where the code gives a width.</param>
/// <param name="Width">The distance between the limits, or null where the code gives the upper one.</param>
internal sealed record Bracket(Term Amount, Term Price, Term From, Term? To, Term? Width)
{
    /// <summary>Takes a product apart into a fixed price and the rest.</summary>
    public static (Term Price, Term Units)? Priced(Term cost) =>
        cost.Unwidened() is { Op: Op.Multiply } product && product.Beside(part => part.IsFixed) is { } units
            ? (product[units == product[0] ? 1 : 0], units.Unwidened())
            : null;

    /// <param name="cost">What one item of a list adds.</param>
    /// <param name="stop">A condition on which the loop ends before it adds the item, if there is one.</param>
    public static Bracket? Match(Term cost, Term? stop)
    {
        var skip = stop;
        if (stop is null && cost.Op == Op.If && cost.Operands.Skip(1).Any(TermShapes.IsZero))
        {
            skip = cost[1].IsZero() ? cost[0] : Term.Not(cost[0]);
            cost = cost[cost[1].IsZero() ? 2 : 1];
        }

        if (Priced(cost) is not var (price, units))
            return null;

        var floored = units.Op == Op.Max ? units.Beside(TermShapes.IsZero)?.Unwidened() : null;
        var bracket = Clamped(price, units) ?? (floored is not null || skip is not null
            ? Capped(price, floored ?? units)
            : null);
        return bracket is not null && (skip is null || bracket.IsBelow(skip)) ? bracket : null;
    }

    private static bool IsAmount(Term term) => term.Unwidened().Op == Op.Amount;

    private static bool IsLimit(Term term) => term.IsFixed || term.Unwidened().Op == Op.Slot;

    /// <summary>Matches <c>Min(x, to) - from</c>, which is right only for amounts from the lower limit on.</summary>
    private static Bracket? Capped(Term price, Term units) =>
        units is { Op: Op.Subtract, Operands: [var top, var from] } && IsLimit(from)
        && top.Unwidened() is { Op: Op.Min } capped && capped.Beside(IsAmount) is { IsFixed: true } to
            ? new(capped.Beside(part => part == to)!.Unwidened(), price, from.Unwidened(), to.Unwidened(), null)
            : null;

    /// <summary>Matches <c>Clamp(x - from, 0, width)</c> and <c>Clamp(x, from, to) - from</c>.</summary>
    private static Bracket? Clamped(Term price, Term units) => units switch
    {
        { Op: Op.Min, Operands: [{ Op: Op.Max } floored, { IsFixed: true } width] }
            when floored.Beside(TermShapes.IsZero)?.Unwidened() is { Op: Op.Subtract, Operands: [var x, var from] }
                && IsAmount(x) && from.IsFixed => new(x.Unwidened(), price, from, null, width),
        { Op: Op.Subtract, Operands: [{ Op: Op.Min, Operands: [{ Op: Op.Max } floored, var to] }, var from] }
            when IsAmount(floored[0]) && floored[1].IsLike(from) && IsLimit(from) && to.IsFixed =>
            new(floored[0].Unwidened(), price, from.Unwidened(), to.Unwidened(), null),
        _ => null,
    };

    /// <summary>Whether a condition says that the amount has not passed the lower limit.</summary>
    private bool IsBelow(Term condition)
    {
        var isNegated = condition.Op == Op.Not;
        var test = isNegated ? condition[0] : condition;
        return test.Op is Op.Less or Op.LessOrEqual
            && IsAmount(test[isNegated ? 1 : 0]) && test[isNegated ? 0 : 1].Unwidened().IsLike(From.Unwidened());
    }
}
