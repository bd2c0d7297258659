using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model;

/// <summary>
/// The amounts that a model allows, and those of them that its arithmetic can handle. The search keeps to the latter.
/// By convexity, an answer that touches none of their limits is the true one; one that does is an overflow.
/// </summary>
internal sealed class Domain(
    DeclaredModel model, Ranges allowed, Ranges searched, Dictionary<int, OverflowLimits> overflowLimits)
{
    public const string InfiniteCostRemark = " An amount whose cost is infinite is not allowed.";

    public DeclaredModel Model { get; } = model;

    public Ranges Allowed { get; } = allowed;

    public Ranges Searched { get; } = searched;

    public bool HasOverflowLimits { get; } = overflowLimits.Count > 0;

    public bool HasOverflowLimitAt(int part) => HasOverflowLimits && overflowLimits.ContainsKey(part);

    /// <summary>The allowed amounts of a part that touch no overflow limit.</summary>
    public Bounds ClearRangeOf(int part)
    {
        var (below, above) = overflowLimits.GetValueOrDefault(part);
        return new Bounds(
            Math.Max(Allowed.Min[part], below?.Amount + 1 ?? long.MinValue),
            Math.Min(Allowed.Max[part], above?.Amount - 1 ?? long.MaxValue));
    }

    /// <summary>The same within a box that holds a solution.</summary>
    public Domain Within(Ranges box)
    {
        var searchedWithin = Searched.Copy();
        for (var part = 0; part < Model.PartCount; part++)
            searchedWithin.Narrow(part, box.Min[part], box.Max[part]);
        Model.Tighten(searchedWithin);
        if (!HasOverflowLimits)
            return new Domain(Model, searchedWithin, searchedWithin, overflowLimits);

        // Where the box reaches the end of what was searched, it may really go on.
        var allowedWithin = Allowed.Copy();
        for (var part = 0; part < Model.PartCount; part++)
        {
            allowedWithin.Narrow(
                part,
                box.Min[part] > Searched.Min[part] ? box.Min[part] : long.MinValue,
                box.Max[part] < Searched.Max[part] ? box.Max[part] : long.MaxValue);
        }

        return new Domain(Model, allowedWithin, searchedWithin, overflowLimits);
    }

    public void RequireNoOverflow(long[] point)
    {
        foreach (var part in overflowLimits.Keys)
            RequireNoOverflow(part, point[part]);
    }

    public void RequireNoOverflow(int part, long amount)
    {
        if (!HasOverflowLimits || !overflowLimits.TryGetValue(part, out var found))
            return;
        var isOpenBelow = Allowed.Min[part] == long.MinValue;
        var isOpenAbove = Allowed.Max[part] == long.MaxValue;
        if (found.Below is { } below && amount <= below.Amount + Blur(below, isOpenBelow))
            throw Refusal(below, isOpenBelow, "below", "a lower");
        if (found.Above is { } above && amount >= above.Amount - Blur(above, isOpenAbove))
            throw Refusal(above, isOpenAbove, "above", "an upper");

        // Far out, rounding hides single units, so a cost that falls for ever may stop a little short of the limit.
        static long Blur(OverflowLimit limit, bool isOpen) => isOpen ? Math.Abs(limit.Amount) / 1024 : 0;

        Exception Refusal(OverflowLimit limit, bool isOpen, string side, string bound)
        {
            if (!isOpen && !limit.IsHorizon)
                return limit.Overflow(Model, part, side);
            var message = $"'{Model.NameOf(part)}' is unbounded: no cost holds it back before {Text.Number(amount)}. "
                + $"Give {bound} bound to it, to a group that holds it, or to the total.";
            return limit.IsHorizon
                ? new HorizonException(Math.Abs(limit.Amount)) { Refusal = message }
                : new InvalidModelException(message);
        }
    }
}

/// <summary>The last amount of a part before something overflows.</summary>
/// <param name="Amount">That amount.</param>
/// <param name="Member">The cost method that overflows, or null if the amount itself does.</param>
internal sealed record OverflowLimit(long Amount, string? Member)
{
    /// <summary>Whether nothing overflows there, and it is only the <see cref="Horizon"/>.</summary>
    public bool IsHorizon { get; init; }

    public OverflowException Overflow(DeclaredModel model, int part, string side) => new(
        $"{(Member is null ? "" : Member is "" ? "The cost of " : $"'{Member}' for ")}"
        + $"'{model.NameOf(part)}' overflows {side} {Text.Number(Amount)}, "
        + "and the answer may lie there. Use a wider type or larger units, or set a bound.");
}

internal readonly record struct OverflowLimits(OverflowLimit? Below, OverflowLimit? Above);
