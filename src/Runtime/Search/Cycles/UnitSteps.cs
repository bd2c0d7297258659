using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Search.Cycles;

/// <summary>
/// What one unit more or less costs each part of a solution. Relaxing one limit can take other parts beyond the amounts
/// that were checked, so a cost may fail there, or show a dent; its step is then unknown.
/// </summary>
internal sealed class UnitSteps<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Ranges checkedRanges;
    private readonly TermEvaluator<TCost>[] priorities;
    private readonly CycleCost<TCost>[] withinBounds;

    /// <param name="point">The amount of every part.</param>
    /// <param name="model">The model with all its terms, before any priority is held.</param>
    public UnitSteps(long[] point, PreparedModel<TCost> model)
    {
        Point = point;
        Model = model.Terms.Model;
        Context = model.Terms.Context;
        Declared = Model.DeclaredRanges();
        checkedRanges = model.Domain.Searched;
        priorities = Array.ConvertAll(Model.Priorities, model.Terms.OfPriority);
        withinBounds = new CycleCost<TCost>[2 * Model.PartCount];
        for (var part = 0; part < Model.PartCount; part++)
        {
            withinBounds[2 * part] = IsAtBound(part, +1) ? CycleCost<TCost>.Blocked : Price(part, +1);
            withinBounds[(2 * part) + 1] = IsAtBound(part, -1) ? CycleCost<TCost>.Blocked : Price(part, -1);
        }
    }

    public long[] Point { get; }

    public DeclaredModel Model { get; }

    public SolveContext Context { get; }

    public Ranges Declared { get; }

    /// <summary>The cost of a step of +1 or −1, which is blocked at the part's own bound.</summary>
    public CycleCost<TCost> this[int part, int direction] => withinBounds[(2 * part) + (direction > 0 ? 0 : 1)];

    public bool IsAtBound(int part, int direction) => !Declared.Holds(part, Point[part] + direction);

    /// <summary>The cost of a step as if the part had no bound.</summary>
    public CycleCost<TCost> Price(int part, int direction)
    {
        CycleCost<TCost> cost = default;
        for (var level = 0; level < priorities.Length; level++)
        {
            var terms = priorities[level];
            if (checkedRanges.Holds(part, Point[part] + direction))
            {
                cost += AtLevel(level, terms.Change(part, Point[part], Point[part] + direction));
                continue;
            }

            foreach (var term in terms.TermsOf(part))
                cost += PriceUnchecked(terms.CurveOf(term, part), level, direction);
        }

        return cost.IsKnown && cost.IsSaturated ? CycleCost<TCost>.Unknown : cost;
    }

    private CycleCost<TCost> PriceUnchecked(TermCurve<TCost> curve, int level, int direction)
    {
        var amount = Point[curve.Key.Part];
        if (TryValue(curve, amount + direction) is not { } beyond)
            return CycleCost<TCost>.Unknown;
        if (TCost.IsPositiveInfinity(beyond))
            return CycleCost<TCost>.Blocked;

        var here = curve.At(amount).Value;
        var change = Costs<TCost>.Between(here, beyond, amount, amount + direction);
        var behind = amount - direction;
        if (!checkedRanges.Holds(curve.Key.Part, behind))
            return AtLevel(level, change);

        var changeBack = Costs<TCost>.Between(here, curve.At(behind).Value, amount, behind);
        var hasDent = Context.IsClearlyNegative(Costs<TCost>.Add(change, changeBack));
        return hasDent ? CycleCost<TCost>.Unknown : AtLevel(level, change);
    }

    private static TCost? TryValue(TermCurve<TCost> curve, long amount)
    {
        if (curve.Term.TakesInt && amount is < int.MinValue or > int.MaxValue)
            return null;
        try
        {
            return curve.Fits(amount, amount) ? curve.TryValue(amount) : null;
        }
        catch (InvalidModelException)
        {
            return null;
        }
    }

    private CycleCost<TCost> AtLevel(int level, CostChange<TCost> change)
    {
        if (level == priorities.Length - 1)
            return new(change, null);
        var higher = new CostChange<TCost>[priorities.Length - 1];
        higher[level] = change;
        return new(default, higher);
    }
}
