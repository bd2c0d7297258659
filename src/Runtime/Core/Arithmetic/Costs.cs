using System.Numerics;
using System.Runtime.CompilerServices;

namespace MConvex.Runtime.Core;

/// <summary>
/// Arithmetic for searching. It saturates, since a probe far from the optimum may leave the cost type without harm.
/// Whatever reports a cost or a price must refuse one that <see cref="IsSaturated"/>.
/// </summary>
internal static class Costs<T>
    where T : struct, INumber<T>
{
    /// <summary>Huge amounts are mostly subtracted as integers, with no rounding, and must not blur a cent.</summary>
    public const double MostLeverage = 1e6;

    // A decimal keeps 28 digits, so a division rounds in the last of them.
    private const double DecimalTolerance = 1e-26;
    private const long Safe = 1L << 61;

    // These are fields because the JIT folds those at once. As properties they use up its budget for inlining.
    public static readonly bool IsExact = typeof(T) == typeof(long);

    public static readonly bool IsDouble = typeof(T) == typeof(double);

    /// <summary>The cost of a move that the bounds forbid. It is above every other value.</summary>
    public static readonly T Blocked = T.CreateSaturating(double.PositiveInfinity);

    /// <summary>The cost of a move that is allowed but does not fit the type.</summary>
    public static readonly T Huge = IsDouble ? T.CreateSaturating(double.MaxValue) : Blocked - T.One;

    public static void RequireSupportedType()
    {
        if (!IsExact && !IsDouble && typeof(T) != typeof(decimal))
            throw new NotSupportedException($"Costs must be long, decimal or double, not {typeof(T).Name}.");
    }

    /// <summary>Whether a value stands for one that is blocked or does not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSaturated(T value) => value >= Huge || value <= -Huge;

    public static OverflowException Overflow(string subject)
    {
        var roundingType = IsDouble ? "double" : "decimal";
        return new($"{subject} does not fit a {(IsExact ? "long" : roundingType)}. "
            + "Use larger units or a wider cost type.");
    }

    /// <summary>Never less than the true sum, so that a search cannot take a loss for a gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Add(T left, T right)
    {
        if (left >= Huge || right >= Huge)
            return left > right ? left : right;
        return AddFinite(left, right);
    }

    /// <summary>Whether the true sum is known: neither it nor the addend is saturated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryAdd(T soFar, T addend, out T sum)
    {
        sum = Add(soFar, addend);
        return !IsSaturated(sum) && !IsSaturated(addend);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CostChange<T> Add(CostChange<T> left, CostChange<T> right) =>
        new() { Amount = Add(left.Amount, right.Amount), Scale = Larger(left.Scale, right.Scale) };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CostChange<T> Between(T before, T after) => new()
    {
        // The least long has no negative.
        Amount = IsExact && before == (T)(object)long.MinValue ? Huge : AddFinite(after, -before),
        Scale = ScaleOf(before, after),
    };

    /// <summary>
    /// The change of a term between two amounts. A term such as (x − target)² is small, but carries the rounding of
    /// numbers as large as x, times its slope; so that counts as its size too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CostChange<T> Between(T before, T after, long from, long to)
    {
        var change = Between(before, after);
        if (IsExact || change.Scale == 0)
            return change;
        var leverage = Math.Min(Math.Abs((double)from + to) / (2.0 * Math.Abs(to - from)), MostLeverage);
        var carried = Math.Min(Magnitude(change.Amount) * leverage, double.MaxValue);
        return change with { Scale = Larger(change.Scale, carried) };
    }

    /// <summary>A term that does not change adds no noise, however large it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ScaleOf(T before, T after)
    {
        if (IsExact || before == after)
            return 0;

        // A decimal below 1 rounds in its 28th place, however small it is.
        var scale = Larger(Magnitude(before), Magnitude(after));
        return IsDouble ? scale : Math.Max(scale, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Larger(double left, double right) => IsExact ? 0 : left > right ? left : right;

    /// <summary>How much of a change between terms of this size may be rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Noise(double scale, double tolerance) => IsExact || scale == 0
        ? T.Zero
        : T.CreateSaturating(IsDouble ? scale * tolerance : Math.Max(scale, 1) * DecimalTolerance);

    public static double Magnitude(T value) => Math.Abs(double.CreateTruncating(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T AddFinite(T left, T right)
    {
        if (IsExact)
        {
            // Nearly all costs are far from the ends of the type, and one test settles those.
            var first = (long)(object)left;
            var second = (long)(object)right;
            if (((first + Safe) | (second + Safe)) >>> 62 == 0)
                return left + right;
        }
        else if (IsDouble && T.Abs(left + right) < Huge)
        {
            return left + right;
        }

        return AddNearEnds(left, right);
    }

    private static T AddNearEnds(T left, T right)
    {
        // Only two numbers of one sign can overflow, and that must be seen before they are added.
        if (T.IsNegative(left) && T.IsNegative(right) && left <= -Huge - right)
            return -Huge;
        if (!T.IsNegative(left) && !T.IsNegative(right) && left >= Huge - right)
            return Huge;
        return T.Clamp(left + right, -Huge, Huge);
    }
}
