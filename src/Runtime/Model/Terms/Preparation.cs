using System.Numerics;
using MConvex.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>
/// Everything that is checked before a search: that the bounds leave a solution, where each
/// term is infinite or overflows, and that each is convex. A proved term takes constant time for each item.
/// </summary>
internal sealed class Preparation<TCost>(TermEvaluator<TCost> terms)
    where TCost : struct, INumber<TCost>
{
    private readonly DeclaredModel model = terms.Model;
    private readonly ConvexityCheck<TCost> convexity = new(terms);
    private readonly Dictionary<int, OverflowLimits> overflowLimits = [];

    // The declared bounds less the amounts of infinite cost, once there are any.
    private Ranges? finite;

    // The part at hand, and what is left of its range.
    private int part;
    private long min;
    private long max;

    public Domain Run()
    {
        var allowed = model.DeclaredRanges();
        if (model.Tighten(allowed) is not null)
            throw model.ExplainConflict(model.DeclaredRanges(), terms.Context);
        return Horizon.IsNeeded(model, allowed) && Horizon.Of(model, terms.Context) is { } horizon
            ? PrepareUpTo(horizon, allowed)
            : Prepare(allowed, reachable: allowed);
    }

    private static OverflowLimit HorizonAt(long amount) => new(amount, null) { IsHorizon = true };

    private Domain PrepareUpTo(long horizon, Ranges allowed)
    {
        for (var element = 0; element < model.ElementCount; element++)
        {
            var below = allowed.Min[element] == long.MinValue ? HorizonAt(-horizon) : null;
            var above = allowed.Max[element] == long.MaxValue ? HorizonAt(horizon) : null;
            if ((below ?? above) is not null)
                overflowLimits[element] = new OverflowLimits(below, above);
        }

        try
        {
            var domain = Prepare(allowed, WithinOverflowLimits(allowed));
            var isWithinHorizon = finite is null || Horizon.SumOfBounds(model, finite) < horizon;
            return isWithinHorizon ? domain : throw new HorizonException(horizon);
        }
        catch (Exception failure) when (failure is InfeasibleException { Conflict: [] } or OverflowException)
        {
            // A cost may have no value until further out, as with a queue that has too few servers.
            throw new HorizonException(horizon);
        }
    }

    /// <param name="allowed">The declared bounds, narrowed by each other.</param>
    /// <param name="reachable">Those of them on which the terms are to be checked.</param>
    private Domain Prepare(Ranges allowed, Ranges reachable)
    {
        for (part = 0; part < model.PartCount; part++)
        {
            min = reachable.Min[part];
            max = reachable.Max[part];
            PreparePart(model.TargetOf(part));
            if (reachable != allowed)
                NoteUncheckedAmounts(allowed, reachable);
        }

        // Amounts of infinite cost are bounds too, and narrow the other parts in turn.
        if (finite is not null)
        {
            allowed = finite.Copy();
            if (model.Tighten(allowed) is not null)
                throw model.ExplainConflict(finite, terms.Context, Domain.InfiniteCostRemark);
        }

        var searched = overflowLimits.Count == 0 ? allowed : WithinOverflowLimits(allowed);
        terms.Context.Convexity = convexity.Grounds;
        terms.KeepTo(searched);
        return new Domain(model, allowed, searched, overflowLimits);
    }

    private void PreparePart(Target target)
    {
        KeepWithin(
            target.IsNarrow ? int.MinValue : -Amounts.Limit,
            target.IsNarrow ? int.MaxValue : Amounts.Limit,
            member: null);
        foreach (var term in terms.TermsOf(part))
        {
            var curve = terms.CurveOf(term, part);
            var member = curve.Term.Member;
            if (curve.Term.TakesInt)
                KeepWithin(int.MinValue, int.MaxValue, member);
            if (!curve.Fits(min, max))
                KeepToFitting(curve);

            var (first, last) = ReadEnds(curve);
            var (low, high) = convexity.Check(curve, first, last);
            KeepWithin(low, high, member);
        }
    }

    private void NoteUncheckedAmounts(Ranges allowed, Ranges reachable)
    {
        if (allowed.Min[part] == reachable.Min[part] && allowed.Max[part] == reachable.Max[part])
            return;
        foreach (var term in terms.TermsOf(part))
            convexity.NoteUnchecked(terms.CurveOf(term, part));
    }

    private (Sample<TCost> First, Sample<TCost> Last) ReadEnds(TermCurve<TCost> curve)
    {
        if (curve.TryValue(min) is { } first && TCost.IsFinite(first)
            && curve.TryValue(max) is { } last && TCost.IsFinite(last))
            return (new(min, first), new(max, last));

        KeepToFinite(curve);
        return (curve.At(min), curve.At(max));
    }

    private void KeepToFitting(TermCurve<TCost> curve)
    {
        var (low, high) = ValidStretch.Find(min, max, curve.Fits, Lowest) ?? throw OverflowsEverywhere(curve);
        KeepWithin(low, high, curve.Term.Member);

        long Lowest() => ExactScan<TCost>.FollowDownhill(curve, min, max);
    }

    private void KeepToFinite(TermCurve<TCost> curve)
    {
        if (ValidStretch.Find(min, max, (from, to) => IsFinite(from) && IsFinite(to)) is not var (low, high))
        {
            throw curve.TryValue(min) is null
                ? OverflowsEverywhere(curve)
                : new InfeasibleException($"{curve.Description} is infinite {Throughout()}, so no amount is allowed.");
        }

        // An infinite cost is one more bound. What is left beyond the finite values overflows.
        if (low > min && curve.TryValue(low - 1) is not null)
        {
            finite ??= model.DeclaredRanges();
            finite.Min[part] = low;
            min = low;
        }

        if (high < max && curve.TryValue(high + 1) is not null)
        {
            finite ??= model.DeclaredRanges();
            finite.Max[part] = high;
            max = high;
        }

        KeepWithin(low, high, curve.Term.Member);

        bool IsFinite(long amount) => curve.TryValue(amount) is { } value && TCost.IsFinite(value);
    }

    private void KeepWithin(long low, long high, string? member)
    {
        if (low <= min && high >= max)
            return;
        var (below, above) = overflowLimits.GetValueOrDefault(part);
        var lower = new OverflowLimit(low, member);
        var upper = new OverflowLimit(high, member);
        if (low > max || high < min)
            throw low > max ? lower.Overflow(model, part, "below") : upper.Overflow(model, part, "above");
        overflowLimits[part] = new OverflowLimits(low > min ? lower : below, high < max ? upper : above);
        min = Math.Max(min, low);
        max = Math.Min(max, high);
    }

    private Ranges WithinOverflowLimits(Ranges allowed)
    {
        var searched = allowed.Copy();
        foreach (var (limited, (below, above)) in overflowLimits)
        {
            searched.Min[limited] = Math.Max(searched.Min[limited], below?.Amount ?? long.MinValue);
            searched.Max[limited] = Math.Min(searched.Max[limited], above?.Amount ?? long.MaxValue);
        }

        if (model.Tighten(searched) is not { } failed)
            return searched;

        // Only the overflow limits can have emptied a range, so blame one that bears on it.
        var (culprit, found) = overflowLimits.OrderBy(pair => !model.CanConstrain(pair.Key, failed)).First();
        throw found.Above?.Overflow(model, culprit, "above") ?? found.Below!.Overflow(model, culprit, "below");
    }

    private OverflowException OverflowsEverywhere(TermCurve<TCost> curve) =>
        new($"{curve.Description} overflows {Throughout()}. Use a wider type or larger units.");

    private string Throughout() => max - min <= ValidStretch.GridSize
        ? $"on all of {new Bounds(min, max)}"
        : $"wherever it was tried on {new Bounds(min, max)}";
}
