namespace MConvex.Analysis.Convexity.Terms;

/// <summary>Interval analysis of terms: what each can come to for any data and any amount in a range.</summary>
internal sealed class TermBounds(long min, long max)
{
    private readonly Dictionary<Term, Extent> known = [];

    /// <summary>Every value of the term, even one that has wrapped.</summary>
    public Extent Of(Term term) => MayWrap(term) ? Extent.OfType(term.Type) : Unwrapped(term);

    /// <summary>Whether the term's own operation may leave its integer type.</summary>
    public bool MayWrap(Term term)
    {
        if (term is { Op: Op.Tiers } or { Op: Op.Each, Text: nameof(Enumerable.Sum) })
            return term.Type.IsInteger();

        var canGrow = term.Op is Op.Add or Op.Subtract or Op.Multiply or Op.Negate or Op.Abs
            or Op.Convert or Op.ShiftLeft;
        if (!canGrow || !term.Type.IsInteger())
            return false;

        // Near the limits of long, a double cannot tell the last value that fits from the first that does not.
        // Far below them it skips whole numbers, so that a cast no longer gives the exact cost.
        var values = Unwrapped(term);
        var limits = Extent.OfType(term.Type);
        return values.Low < limits.Low || values.High > limits.High
            || values.Magnitude > (term.IsTruncation ? 9e15 : 9.2e18);
    }

    private Extent Unwrapped(Term term)
    {
        if (!known.TryGetValue(term, out var extent))
            known[term] = extent = Compute(term);
        return extent;
    }

    private Extent Compute(Term term) => term.Op switch
    {
        Op.Constant => Extent.Of(term.Constant.Real),
        Op.Amount => new(min, max),
        Op.If when term[1].Op == Op.Throw => Of(term[2]),
        Op.If when term[2].Op == Op.Throw => Of(term[1]),
        Op.If => Of(term[1]).Union(Of(term[2])),
        Op.Convert => term.IsTruncation ? Whole(Of(term[0])) : Of(term[0]),
        Op.Negate => -Of(term[0]),
        Op.Add => Of(term[0]) + Of(term[1]),
        Op.Subtract => Of(term[0]) + -Of(term[1]),
        Op.Multiply => Of(term[0]) * Of(term[1]),
        Op.Divide when Of(term[1]).Low >= 1 && Of(term[0]) * Of(term[1]).Pow(-1) is var quotient =>
            term.Type.IsInteger() ? Whole(quotient) : quotient,
        Op.Remainder when term.Type.IsInteger() && Of(term[1]).Magnitude is var limit =>
            new(Of(term[0]).Low < 0 ? -limit : 0, limit),
        Op.ShiftLeft when Of(term[1]) is { Low: >= 0, High: < 64 } shift =>
            Of(term[0]) * shift.Map(count => Math.Pow(2, count)),
        Op.ShiftLeft => Extent.All,
        Op.ShiftRight => Of(term[0]).Union(Extent.Of(0)),
        Op.Abs => Of(term[0]).Abs(),
        Op.Max => Of(term[0]).Max(Of(term[1])),
        Op.Min => -(-Of(term[0])).Max(-Of(term[1])),
        Op.Function when term.Text == "Sqrt" => Of(term[0]).Pow(0.5),
        Op.Function when term.Text == "Exp" => Of(term[0]).Map(Math.Exp),
        Op.Function when term.Text == "Pow" && term[1].Op == Op.Constant => Of(term[0]).Pow(term[1].Constant.Real),
        Op.Function when MathFunctions.IsRounding(term.Text) => Whole(Of(term[0])),
        _ => Extent.OfType(term.Type),
    };

    private static Extent Whole(Extent extent) => new(Math.Floor(extent.Low), Math.Ceiling(extent.High));
}
