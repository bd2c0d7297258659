using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model;

/// <summary>A range for each part of a model, where the ends of <see cref="long"/> stand for no limit.</summary>
internal sealed class Ranges(long[] min, long[] max)
{
    // Beyond any sum of finite limits, and small enough that a sum of these still fits.
    private static readonly Int128 Infinite = Int128.One << 95;

    /// <summary>A sum of limits is below this only if one of them is open.</summary>
    public static Int128 Endless => -Infinite / 2;

    public long[] Min { get; } = min;

    public long[] Max { get; } = max;

    public Ranges Copy() => new([.. Min], [.. Max]);

    /// <summary>A copy with the greatest amounts that can occur in place of open ends.</summary>
    public Ranges WithinLimit() => new(
        Array.ConvertAll(Min, least => Math.Clamp(least, -Amounts.Limit, Amounts.Limit)),
        Array.ConvertAll(Max, most => Math.Clamp(most, -Amounts.Limit, Amounts.Limit)));

    public Int128 Lower(int part) => Min[part] == long.MinValue ? -Infinite : Min[part];

    public Int128 Upper(int part) => Max[part] == long.MaxValue ? Infinite : Max[part];

    public bool Holds(int part, Int128 amount) => amount >= Lower(part) && amount <= Upper(part);

    /// <summary>The greatest width among the first parts, whose ranges must be finite.</summary>
    public long WidestAmong(int count)
    {
        var widest = 0L;
        for (var part = 0; part < count; part++)
            widest = Math.Max(widest, Max[part] - Min[part]);
        return widest;
    }

    public void Narrow(int part, Int128 lower, Int128 upper)
    {
        if (lower > Min[part])
            Min[part] = long.CreateSaturating(lower);
        if (upper < Max[part])
            Max[part] = long.CreateSaturating(upper);
    }
}
