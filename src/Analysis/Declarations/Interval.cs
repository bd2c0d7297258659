using System.Globalization;

namespace MConvex.Analysis.Declarations;

/// <summary>Inclusive limits, null where there is none. They are decimals so that sums of longs cannot wrap.</summary>
internal readonly record struct Interval(decimal? Min, decimal? Max)
{
    public static Interval All => default;

    public bool IsEmpty => Min > Max;

    public bool IsFinite => Min is not null && Max is not null;

    /// <summary>Reads limits as the attributes give them, where the ends of <c>long</c> stand for no limit.</summary>
    public static Interval Of(long? min, long? max) =>
        new(min == long.MinValue ? null : min, max == long.MaxValue ? null : max);

    public static Interval operator +(Interval left, Interval right) => new(left.Min + right.Min, left.Max + right.Max);

    public static Interval operator -(Interval left, Interval right) => new(left.Min - right.Max, left.Max - right.Min);

    public static Interval operator &(Interval left, Interval right) => new(
        left.Min is null || right.Min > left.Min ? right.Min : left.Min,
        left.Max is null || right.Max < left.Max ? right.Max : left.Max);

    public static string Text(decimal? end) => end?.ToString(CultureInfo.InvariantCulture) ?? "";

    public override string ToString() => $"{Text(Min)}..{Text(Max)}";
}
