using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace MConvex.CompilerServices;

/// <summary>
/// The values that an integer expression can take, with which generated code shows that a cost does not overflow.
/// The default holds no value. Not for use in other code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct IntegerRange
{
    private readonly long low;
    private readonly long high;
    private readonly State state;

    /// <summary>The values from <paramref name="low"/> to <paramref name="high"/>, inclusive.</summary>
    public IntegerRange(long low, long high)
    {
        this.low = low;
        this.high = high;
        state = State.Values;
    }

    private IntegerRange(State state) => this.state = state;

    // The states of two operands combine by bitwise or.
    private enum State : byte
    {
        Empty = 0,
        Values = 1,
        Overflowed = 3,
    }

    /// <summary>Whether no step that led to this range could overflow.</summary>
    public bool Fits => state != State.Overflowed;

    /// <summary>A single value.</summary>
    public static implicit operator IntegerRange(long value) => new(value, value);

    /// <summary>All sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IntegerRange operator +(IntegerRange left, IntegerRange right) => AreSmall(left, right)
        ? new(left.low + right.low, left.high + right.high)
        : Sum(left, right);

    /// <summary>All differences.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IntegerRange operator -(IntegerRange left, IntegerRange right) => AreSmall(left, right)
        ? new(left.low - right.high, left.high - right.low)
        : Difference(left, right);

    /// <summary>All products.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IntegerRange operator *(IntegerRange left, IntegerRange right)
    {
        if (!AreSmall(left, right))
            return Product(left, right);

        long a = left.low * right.low, b = left.low * right.high, c = left.high * right.low, d = left.high * right.high;
        return new(Math.Min(Math.Min(a, b), Math.Min(c, d)), Math.Max(Math.Max(a, b), Math.Max(c, d)));
    }

    /// <summary>All truncated quotients.</summary>
    public static IntegerRange operator /(IntegerRange left, IntegerRange right)
    {
        // A divisor that may be zero may also be 1 or -1, which give the extremes.
        var (least, most) = right.low <= 0 && right.high >= 0 ? (-1, 1) : (right.low, right.high);
        Int128 first = left.low, last = left.high;
        return Corners(left, right, first / least, first / most, last / least, last / most);
    }

    /// <summary>All remainders, and more unless both sides are single values.</summary>
    public static IntegerRange operator %(IntegerRange left, IntegerRange right)
    {
        if (left.low == left.high && right.low == right.high && right.low != 0)
            return Result(left, right, (Int128)left.low % right.low, (Int128)left.low % right.low);

        var limit = Int128.Max(-(Int128)right.low, right.high);
        return Result(left, right, Int128.Clamp(left.low, -limit, 0), Int128.Clamp(left.high, 0, limit));
    }

    /// <summary>
    /// All that a cast can make of a number no further than <paramref name="size"/> from 0. A size at which doubles
    /// skip whole numbers counts as an overflow.
    /// </summary>
    public static IntegerRange UpTo(double size) => size < 9e15 ? new(-(long)size, (long)size) : new(State.Overflowed);

    /// <summary>All the factors by which a shift to the left multiplies.</summary>
    public static IntegerRange PowersOfTwo(IntegerRange counts) =>
        counts.Within(0, 62) is { state: not State.Values } none
            ? none
            : new(1L << (int)counts.low, 1L << (int)counts.high);

    /// <summary>All values of <see cref="Math.Max(long, long)"/>.</summary>
    public static IntegerRange Max(IntegerRange left, IntegerRange right) =>
        Result(left, right, Math.Max(left.low, right.low), Math.Max(left.high, right.high));

    /// <summary>All values of <see cref="Math.Min(long, long)"/>.</summary>
    public static IntegerRange Min(IntegerRange left, IntegerRange right) =>
        Result(left, right, Math.Min(left.low, right.low), Math.Min(left.high, right.high));

    /// <summary>All absolute values.</summary>
    public static IntegerRange Abs(IntegerRange range) => Max(Max(range, 0 - range), 0);

    /// <summary>The values of both branches of a conditional.</summary>
    public static IntegerRange Union(IntegerRange left, IntegerRange right) =>
        left.state == State.Empty ? right
        : right.state == State.Empty ? left
        : Result(left, right, Math.Min(left.low, right.low), Math.Max(left.high, right.high));

    /// <summary>The same values in a type that holds <paramref name="min"/> to <paramref name="max"/>.</summary>
    public IntegerRange Within(long min, long max) =>
        state == State.Values && (low < min || high > max) ? new(State.Overflowed) : this;

    /// <summary>Whether all four ends fit 32 bits, as they mostly do, so that no result can leave a long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreSmall(IntegerRange left, IntegerRange right) =>
        left.state == State.Values && right.state == State.Values
        && left.low >= int.MinValue && left.high <= int.MaxValue
        && right.low >= int.MinValue && right.high <= int.MaxValue;

    private static IntegerRange Sum(IntegerRange left, IntegerRange right) =>
        Result(left, right, (Int128)left.low + right.low, (Int128)left.high + right.high);

    private static IntegerRange Difference(IntegerRange left, IntegerRange right) =>
        Result(left, right, (Int128)left.low - right.high, (Int128)left.high - right.low);

    private static IntegerRange Product(IntegerRange left, IntegerRange right) => Corners(
        left,
        right,
        Product(left.low, right.low),
        Product(left.low, right.high),
        Product(left.high, right.low),
        Product(left.high, right.high));

    private static Int128 Product(long left, long right) =>
        new(unchecked((ulong)Math.BigMul(left, right, out var lower)), unchecked((ulong)lower));

    private static IntegerRange Corners(IntegerRange left, IntegerRange right, Int128 a, Int128 b, Int128 c, Int128 d)
    {
        var least = Int128.Min(Int128.Min(a, b), Int128.Min(c, d));
        return Result(left, right, least, Int128.Max(Int128.Max(a, b), Int128.Max(c, d)));
    }

    private static IntegerRange Result(IntegerRange left, IntegerRange right, Int128 low, Int128 high) =>
        (left.state | right.state) == State.Overflowed ? new(State.Overflowed)
        : left.state == State.Empty || right.state == State.Empty ? default
        : low < long.MinValue || high > long.MaxValue ? new(State.Overflowed)
        : new((long)low, (long)high);
}
