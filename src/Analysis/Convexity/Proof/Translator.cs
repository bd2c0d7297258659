using MConvex.Analysis.Convexity.Algebra;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Proof;

/// <summary>
/// Gives the formula that a term equals on a region as long as no integer wraps. It stops at the first branch that the
/// region does not decide, and the formula then means nothing.
/// </summary>
internal sealed partial class Translator(Region region, TermBounds bounds, Budget budget)
{
    // Data of more operations than this is one quantity, or its conditions would repeat each step of it.
    private const int LargeData = 64;

    private readonly SignProver signs = new(region, budget, allowsNoise: false);

    /// <summary>The one amount at which branches are decided, if not on the whole region.</summary>
    public Formula? Point { get; init; }

    /// <summary>Whether maxima and absolute values count as branches.</summary>
    public bool SplitsKinks { get; set; }

    /// <summary>A comparison whose result is taken as given.</summary>
    public (Term? Comparison, bool Result) Forced { get; init; }

    /// <summary>The amounts that the formula is for, if only those a multiple of the period from one.</summary>
    public (long Amount, int Period)? Residue { get; init; }

    public Split? Split { get; private set; }

    /// <summary>A part that has no formula.</summary>
    public Term? Obstacle { get; private set; }

    /// <summary>A part that throws or is infinite, so that no amount of the range may reach it.</summary>
    public Term? ForbiddenPart { get; private set; }

    /// <summary>What keeps each division, root and logarithm defined.</summary>
    public List<Fact> Domain { get; } = [];

    public bool HasStopped => Split is not null || Obstacle is not null || ForbiddenPart is not null;

    public Formula Translate(Term term)
    {
        budget.Spend(5);
        if (HasStopped)
            return 0;

        switch (term.Op)
        {
            case var _ when term is { IsFixed: true, Size: > LargeData }: return AsData(term);
            case Op.Constant when term.Constant is { IsFinite: true } value:
                return value.Kind == ValueKind.Integer ? (Rational)value.Integer
                    : value.Kind == ValueKind.Real ? Rational.From(value.Real) : Rational.From(value.Decimal);
            case Op.Constant when term.Constant.IsForbidden:
            case Op.Throw:
                ForbiddenPart = term;
                return 0;
            case Op.Constant: return Stuck(term);
            case Op.Amount: return Formula.Amount;
            case Op.Negate: return -Translate(term[0]);
            case Op.Add: return Translate(term[0]) + Translate(term[1]);
            case Op.Subtract: return Translate(term[0]) - Translate(term[1]);
            case Op.Multiply: return Product(term);
            case Op.Convert when !term.IsTruncation: return Translate(term[0]);
            case Op.Divide when !term.Type.IsInteger() && (!term.IsFixed || term[1].Op == Op.Constant):
                return Translate(term[0]) * Power(term, Translate(term[1]), -1);
            case Op.Function when term.Text == "Pow" && term[1] is { Op: Op.Constant, Constant.Real: 2 or 3 or 4 }:
                return Function(term);
        }

        return term.IsFixed ? AsData(term) : term.Op switch
        {
            Op.If => Translate(term[IsTrue(term[0]) ? 1 : 2]),
            Op.Max => Max(term, Translate(term[0]), Translate(term[1])),
            Op.Min => -Max(term, -Translate(term[0]), -Translate(term[1])),
            Op.Abs when Translate(term[0]) is var value => Max(term, value, -value),
            Op.Divide or Op.ShiftRight or Op.Remainder or Op.And => Quotient(term),
            Op.Convert => Rounded(term),
            Op.Function => Function(term),
            _ => Stuck(term),
        };
    }

    private Formula AsData(Term term) => Formula.Of(Atom.Data(term, TermKey.Of(term), bounds.Of(term)));

    private Formula Stuck(Term term)
    {
        Obstacle = HasStopped ? Obstacle : term;
        return 0;
    }

    private void Require(Term term, Fact fact)
    {
        // A single point lies in some piece, and that piece answers for the domain.
        if (Point is not null)
            return;

        if (fact == Fact.False)
            Stuck(term);
        else if (fact != Fact.True)
            Domain.Add(fact.Stated(() => $"{FactText.Describe(fact)}, for '{term.Quote()}'"));
    }

    /// <summary>Equal factors become a power, so that <c>y * y * y * y</c> keeps its sign.</summary>
    private Formula Product(Term term)
    {
        var factors = new List<Formula>();
        var pending = new Stack<Term>([term]);
        while (pending.Count > 0)
        {
            if (pending.Pop() is var next && next.Op != Op.Multiply)
            {
                factors.Add(Translate(next));
                continue;
            }

            pending.Push(next[1]);
            pending.Push(next[0]);
        }

        return factors.GroupBy(factor => factor.Key)
            .Aggregate((Formula)1, (product, equal) => product * Functions.Power(equal.First(), equal.Count()));
    }

    private Formula Function(Term term)
    {
        if (MathFunctions.IsRounding(term.Text))
            return Rounded(term);

        var value = Translate(term[0]);
        switch (term.Text)
        {
            case "Sqrt": return Power(term, value, new(1, 2));
            case "Cbrt": return Power(term, value, new(1, 3));
            case "Exp": return Functions.Exp(value);
            case "Cosh": return (Functions.Exp(value) + Functions.Exp(-value)) * new Rational(1, 2);
            case "Sinh": return (Functions.Exp(value) - Functions.Exp(-value)) * new Rational(1, 2);
            case "Tanh": return 1 - (2 * Functions.Power(Functions.Exp(2 * value) + 1, -1));
            case "Log": return Log(term, value);
            case "Log2": return Log(term, value) * Rational.From(1 / Math.Log(2));
            case "Log10": return Log(term, value) * Rational.From(1 / Math.Log(10));
            case not "Pow": return Stuck(term);
        }

        var exponent = Translate(term[1]);
        if (exponent.Constant is { } constant)
            return Power(term, value, constant);
        if (exponent.Varies)
            return Functions.Exp(Log(term, value) * exponent);

        var mayBeZero = Fact.All(signs.NotNegative(value), signs.NotNegative(exponent - (IsLine(value) ? 0 : 1)));
        Require(term, Fact.Any(signs.Positive(value), mayBeZero));
        return Formula.Of(Atom.Of(AtomKind.Pow, value, exponent));
    }

    private Formula Log(Term term, Formula value)
    {
        Require(term, signs.Positive(value));
        return Functions.Log(value);
    }

    private Formula Power(Term term, Formula value, Rational exponent)
    {
        // A root is not smooth where its argument is zero, which only a line confines to an end of the region.
        if (!exponent.IsInteger)
            Require(term, signs.Prove(value, isStrict: exponent.Sign < 0 || (exponent < 1 && !IsLine(value))));
        else if (exponent.Sign < 0)
            Require(term, signs.NotZero(value));
        return HasStopped ? 0 : Functions.Power(value, exponent);
    }

    private static bool IsLine(Formula value) => value.AsPolynomial(1) is not null;
}
