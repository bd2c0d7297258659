using System.Collections.Immutable;
using MConvex.Analysis.Convexity.Algebra;

namespace MConvex.Analysis.Convexity.Proof;

/// <summary>A formula is not negative or, if strict, is positive.</summary>
internal sealed record Constraint(Formula Formula, bool IsStrict = false)
{
    public Constraint Opposite => new(-Formula, !IsStrict);
}

/// <summary>A stretch of amounts, and what is known of the data in the branch of the proof that covers it.</summary>
/// <param name="Low">A constant lower limit.</param>
/// <param name="High">A constant upper limit.</param>
/// <param name="Starts">Lower limits, of which the greatest is where the stretch starts at run time.</param>
/// <param name="Ends">Upper limits, of which the least is where it ends.</param>
/// <param name="Known">What holds throughout.</param>
/// <param name="UserConditions">The keys of the <see cref="UserCondition"/> facts that hold.</param>
internal sealed record Region(
    long Low,
    long High,
    ImmutableArray<Formula> Starts,
    ImmutableArray<Formula> Ends,
    ImmutableArray<Constraint> Known,
    ImmutableArray<string> UserConditions)
{
    public static Region Of(long min, long max) => new(
        min,
        max,
        ImmutableArray.Create(Formula.Of(Atom.End(AtomKind.Least, min, max))),
        ImmutableArray.Create(Formula.Of(Atom.End(AtomKind.Greatest, min, max))),
        ImmutableArray<Constraint>.Empty,
        ImmutableArray<string>.Empty);

    /// <summary>Whether the stretch holds no more than <paramref name="count"/> amounts.</summary>
    public bool HasAtMost(int count) =>
        High - Low < count || Starts.Any(start => Ends.Any(end => Holds(new(start + count - 1 - end))));

    public Region Given(Constraint constraint) => this with { Known = Known.Add(constraint) };

    /// <summary>The amounts up to <paramref name="end"/>, which must not cut off all or none.</summary>
    public Region UpTo(Formula end) => end.Constant is { } constant
        ? this with { High = (long)constant.Numerator, Ends = WithoutConstants(Ends).Add(end) }
        : Given(new(end - Formula.Amount)) with { Ends = Ends.Add(end) };

    public Region From(Formula start) => start.Constant is { } constant
        ? this with { Low = (long)constant.Numerator, Starts = WithoutConstants(Starts).Add(start) }
        : Given(new(Formula.Amount - start)) with { Starts = Starts.Add(start) };

    /// <summary>Whether a constraint holds throughout, fails throughout, or neither is plain.</summary>
    public bool? Decide(Constraint constraint) => Holds(constraint) ? true : Holds(constraint.Opposite) ? false : null;

    public bool Holds(Constraint constraint)
    {
        var (formula, isStrict) = constraint;
        if (formula.Constant is { } constant)
            return Passes(constant, isStrict);
        if (formula.Varies && formula.AsPolynomial(1) is [{ Constant: { } offset }, { Constant: { } slope }])
            return Passes(offset + (slope * (slope.Sign > 0 ? Low : High)), isStrict);

        var least = FormulaBounds.Of(formula, new(Low, High)).Low;
        return least > 0 || (least == 0 && !isStrict) || Known.Any(known => Implies(known, constraint));
    }

    private static ImmutableArray<Formula> WithoutConstants(ImmutableArray<Formula> limits) =>
        limits.RemoveAll(limit => limit.Constant is not null);

    private static bool Passes(Rational value, bool isStrict) => value.Sign >= (isStrict ? 1 : 0);

    /// <summary>Whether the goal is a positive multiple of what is known, plus a constant that does no harm.</summary>
    private static bool Implies(Constraint known, Constraint goal)
    {
        if (known.Formula.Summands is not [.., var last] || goal.Formula.Summands is not [.., var lead]
            || last.Monomial.Key != lead.Monomial.Key)
            return false;

        var scale = lead.Coefficient / last.Coefficient;
        var isWhole = known.IsStrict && known.Formula.IsInteger;
        return scale.Sign > 0
            && (goal.Formula - (scale * (isWhole ? known.Formula - 1 : known.Formula))).Constant is { } rest
            && Passes(rest, goal.IsStrict && (isWhole || !known.IsStrict));
    }
}
