using System.Numerics;
using System.Runtime.CompilerServices;

namespace MConvex.Solvers;

/// <summary>
/// Arithmetic for searching. It saturates, since a probe far from the optimum may leave the cost type without harm.
/// Reported costs never come from here: they use checked arithmetic.
/// </summary>
internal static class Costs<T>
    where T : struct, INumber<T>
{
    public static bool IsExact => typeof(T) == typeof(long);

    public static bool IsDouble => typeof(T) == typeof(double);

    /// <summary>The cost of a move that the bounds forbid. It is above every other value.</summary>
    public static T Blocked
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsExact ? (T)(object)long.MaxValue
            : IsDouble ? (T)(object)double.PositiveInfinity
            : (T)(object)decimal.MaxValue;
    }

    /// <summary>The cost of a move that is allowed but does not fit the type.</summary>
    public static T Huge
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsDouble ? (T)(object)double.MaxValue : Blocked - T.One;
    }

    public static void RequireSupportedType()
    {
        if (!IsExact && !IsDouble && typeof(T) != typeof(decimal))
            throw new NotSupportedException($"Costs must be long, decimal or double, not {typeof(T).Name}.");
    }

    /// <summary>Whether a value stands for one that is blocked or does not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSaturated(T value) => value >= Huge || value <= -Huge;

    public static OverflowException Overflow(string subject) => new(
        $"{subject} does not fit a {(IsExact ? "long" : IsDouble ? "double" : "decimal")}. Use larger units or a wider cost type.");

    /// <summary>Never less than the true sum, so that a search cannot take a loss for a gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Add(T left, T right)
    {
        if (left >= Huge || right >= Huge)
            return left > right ? left : right;
        return AddFinite(left, right);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CostChange<T> Add(CostChange<T> left, CostChange<T> right) =>
        new() { Amount = Add(left.Amount, right.Amount), Scale = Larger(left.Scale, right.Scale) };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CostChange<T> Between(T before, T after) => new()
    {
        Amount = IsExact && before == (T)(object)long.MinValue ? Huge : AddFinite(after, -before),
        Scale = ScaleOf(before, after),
    };

    /// <summary>A term that does not change adds no noise, however large it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ScaleOf(T before, T after) =>
        IsExact || before == after ? 0 : Larger(Magnitude(before), Magnitude(after));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Larger(double left, double right) => IsExact ? 0 : left > right ? left : right;

    public static double Magnitude(T value) => Math.Abs(double.CreateTruncating(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T AddFinite(T left, T right)
    {
        if (IsExact)
        {
            long first = (long)(object)left, second = (long)(object)right, wrapped = unchecked(first + second);
            if (((first ^ wrapped) & (second ^ wrapped)) < 0)
                return first < 0 ? -Huge : Huge;
        }
        else if (!IsDouble && T.IsNegative(left) == T.IsNegative(right) && T.Abs(left) >= Huge - T.Abs(right))
        {
            return T.IsNegative(left) ? -Huge : Huge;
        }

        var sum = left + right;
        return sum > Huge ? Huge : sum < -Huge ? -Huge : sum;
    }
}
