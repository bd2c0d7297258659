using System.Globalization;
using MConvex.Reports.Views;

namespace MConvex.Reports.Scales;

/// <summary>Numbers for charts: short, and the same in every culture.</summary>
internal static class NumberText
{
    private static readonly (double Size, string Suffix)[] Units = [(1e12, "T"), (1e9, "B"), (1e6, "M")];

    /// <summary>A number to the nearest <paramref name="step"/>, in a unit to suit <paramref name="size"/>.</summary>
    public static string Format(double value, double step, double size)
    {
        if (value == 0 || Math.Abs(value) < step / 2)
            return "0";
        if (size >= 1e16 || step < 1e-9)
            return value.ToString("0.########e0", CultureInfo.InvariantCulture).Replace('-', '−');
        var (unit, suffix) = Units.FirstOrDefault(unit => size >= unit.Size && step >= unit.Size / 1e5, (1, ""));
        var decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step / unit) + 1e-9));
        return (value / unit).ToString($"N{decimals}", CultureInfo.InvariantCulture).Replace('-', '−') + suffix;
    }

    /// <summary>A number in full if it is short, else with three digits of itself or of a smaller difference.</summary>
    public static string Brief(double value, double difference = 0)
    {
        var size = Math.Abs(value);
        var isShort = size < 1e6 && double.IsInteger(value);
        var shown = difference == 0 ? size : Math.Clamp(Math.Abs(difference), size / 1e12, size);
        return Format(value, isShort ? 1 : PowerOfTenBelow(shown) / 100, size);
    }

    /// <summary>What a point costs more than the cheapest: in per cent, unless that says nothing.</summary>
    public static string Excess(Measure cost, int point)
    {
        var rise = cost.Rise(0, point);
        var percent = 100 * (rise / Math.Abs(cost.At(0)));
        if (percent is not (>= 0.01 and < 1e9))
            return $"+{Brief(rise)}";
        var pattern = percent switch { < 1 => "0.###", < 10 => "0.##", < 100 => "0.#", _ => "N0" };
        return $"+{percent.ToString(pattern, CultureInfo.InvariantCulture)}%";
    }

    /// <summary>The least of 1, 2 and 5 times a power of ten that is no less than a length.</summary>
    public static double RoundStep(double least)
    {
        var power = PowerOfTenBelow(least);
        return power * (least / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    public static double PowerOfTenBelow(double size) => Math.Pow(10, Math.Floor(Math.Log10(size)));
}
