using MConvex.Analysis.Convexity.Algebra;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Proof;

/// <summary>
/// Proves a term convex by cutting its range at each branch: every piece must be convex, and the second difference
/// must not be negative at the two amounts beside each cut. The same with first differences proves that it rises.
/// </summary>
internal sealed class PiecewiseProver(Term cost, TermBounds bounds, Budget budget, bool splitsKinks)
{
    private const int MaxDepth = 150;

    private int depth;

    /// <summary>Whether the term is a marginal cost, which must never fall, and not a cost.</summary>
    public bool IsMarginal { get; init; }

    /// <summary>Where the proof failed, which voids its result.</summary>
    public Term? Obstacle { get; private set; }

    public Fact Convex(Region region)
    {
        var translator = new Translator(region, bounds, budget) { SplitsKinks = splitsKinks };
        var formula = Obstacle is null ? translator.Translate(cost) : 0;
        if (translator.Split is Breakpoint breakpoint)
            return Deeper(() => Across(breakpoint, region));
        if (Interrupted(translator, Convex) is { } fact)
            return fact;

        var curvature = region.HasAtMost(IsMarginal ? 1 : 2) ? Fact.True
            : IsMarginal ? new CurvatureProver(region, budget).Rising(formula)
            : new CurvatureProver(region, budget).Convex(formula, cost.Type.IsInteger());

        // A piece among the negative amounts can be left to a condition on the range, since few ranges reach there.
        return curvature == Fact.False && (region.High > 0 || depth == 0)
            ? Stuck(cost)
            : Fact.All([.. translator.Domain, curvature]);
    }

    /// <summary>The second difference at one amount, if it is the same whatever the data.</summary>
    public Rational? SecondDifference(long amount)
    {
        Rational? result = null;
        AtPoints(Region.Of(amount - 1, amount + 1), Around(amount), (_, difference) =>
        {
            result = depth == 0 ? difference.Constant : null;
            return Fact.True;
        });
        return result;
    }

    /// <summary>What keeps the term from being negative at one amount.</summary>
    public Fact NotNegativeAt(long amount) => AtPoints(Region.Of(amount, amount), [new(1, amount)], NotNegative);

    private Sample[] Around(Formula amount) => IsMarginal
        ? [new(-1, amount), new(1, amount + 1)]
        : [new(1, amount - 1), new(-2, amount), new(1, amount + 1)];

    private Fact Across(Breakpoint breakpoint, Region region)
    {
        var last = breakpoint.Last;
        var source = breakpoint.Source;
        var signs = new SignProver(region, budget, allowsNoise: false);
        var below = Convex(breakpoint.Below)
            .Unless(StartsFrom(last + 1), () => $"the least amount must be greater than {FactText.Quote(last)}");
        var above = Convex(breakpoint.Above)
            .Unless(EndsBy(last), () => $"the greatest amount must be at most {FactText.Quote(last)}");
        return Fact.All(below, above, ConvexAt(last), IsMarginal ? Fact.True : ConvexAt(last + 1), Continuous());

        Fact StartsFrom(Formula amount) => Fact.Any(region.Starts.Select(start => signs.NotNegative(start - amount)));

        Fact EndsBy(Formula amount) => Fact.Any(region.Ends.Select(end => signs.NotNegative(amount - end)));

        Fact ConvexAt(Formula amount)
        {
            var first = Around(amount)[0].Amount;
            var outside = Fact.Any(StartsFrom(first + 1), EndsBy(amount));
            if (outside == Fact.True)
                return outside;

            var inside = region.Starts.Select(start => first - start)
                .Concat(region.Ends.Select(end => end - amount - 1))
                .Aggregate(region, (known, margin) => known.Given(new(margin)));
            var fact = Run(amount) ?? AtPoints(inside, Around(amount), NotNegative);
            return Fact.Any(outside, fact).Stated(() => fact is Comparison { Formula.Summands.Length: <= 2 }
                ? $"{FactText.Describe(fact)}, for '{source.Quote()}'"
                : $"the marginal cost must not fall at '{source.Quote()}'");
        }

        // If rounding can put an amount in the wrong piece, the two pieces must agree there.
        Fact Continuous() => breakpoint.Inexact is not { } threshold ? Fact.True : Fact
            .Any(
                StartsFrom(last + 2),
                EndsBy(last - 1),
                AtPoints(
                    region,
                    [new(1, threshold, (source, true)), new(-1, threshold, (source, false))],
                    (known, jump) => Fact.All(NotNegative(known, jump), NotNegative(known, -jump))))
            .Stated(() => $"the cost must not jump at '{source.Quote()}'");
    }

    private Fact NotNegative(Region region, Formula value) =>
        new SignProver(region, budget, allowsNoise: true).NotNegative(value);

    /// <summary>Where no data is involved, the code itself gives the second difference.</summary>
    private Fact? Run(Formula amount)
    {
        if (amount.Constant is not { } constant || !cost.IsRunnable || IsMarginal)
            return null;

        var interpreter = new Interpreter(budget);
        var middle = (long)constant.Numerator;
        var before = interpreter.Run(cost, middle - 1);
        var at = interpreter.Run(cost, middle);
        var after = interpreter.Run(cost, middle + 1);
        return !before.IsFinite || !at.IsFinite || !after.IsFinite ? null
            : Value.Falls(before, at, after) ? Fact.False
            : Value.ArePrecise(before, at, after, cost.UsesFloat) ? Fact.True
            : null;
    }

    /// <summary>Tests a weighted sum of the cost at a few amounts, in each case that the data allows.</summary>
    private Fact AtPoints(Region region, Sample[] samples, Func<Region, Formula, Fact> test)
    {
        var sum = Formula.Zero;
        foreach (var (weight, amount, forced) in samples)
        {
            var translator =
                new Translator(region, bounds, budget) { SplitsKinks = splitsKinks, Point = amount, Forced = forced };
            var formula = Obstacle is null ? translator.Translate(cost) : 0;

            // The piece that holds a dead end has its own condition, which keeps the range away from it.
            if (translator.ForbiddenPart is not null)
                return Fact.True;
            if (Interrupted(translator, known => AtPoints(known, samples, test)) is { } fact)
                return fact;
            if (formula.Has(atom => atom.Kind == AtomKind.Rounding))
                return Stuck(cost);
            sum += weight * Functions.Substitute(formula, AtomKind.Amount, amount);
        }

        return test(region, sum);
    }

    private Fact? Interrupted(Translator translator, Func<Region, Fact> resume)
    {
        if ((Obstacle ?? translator.Obstacle) is { } obstacle)
            return Stuck(obstacle);
        if (translator.Split is not DataSplit split)
            return translator.ForbiddenPart is null ? null : Fact.False;

        return Deeper(() => (resume(split.IfYes), resume(split.IfNo)) is var (yes, no) && yes.Key == no.Key
            ? yes
            : Fact.All(
                yes.Unless(split.No, () => FactText.Describe(split.No)),
                no.Unless(split.Yes, () => FactText.Describe(split.Yes))));
    }

    private Fact Deeper(Func<Fact> prove)
    {
        if (++depth > MaxDepth)
            throw new BudgetExceededException();

        var fact = prove();
        depth--;
        return fact;
    }

    private Fact Stuck(Term term)
    {
        Obstacle ??= term;
        return Fact.False;
    }

    private sealed record Sample(long Weight, Formula Amount, (Term? Comparison, bool Result) Forced = default);
}
