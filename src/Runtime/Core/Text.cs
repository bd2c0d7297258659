using System.Globalization;
using System.Numerics;

namespace MConvex.Runtime.Core;

/// <summary>Formats numbers and lists for messages and tables, the same in every culture.</summary>
internal static class Text
{
    public static string Number<T>(T value)
        where T : INumber<T> => value switch
        {
            double real when Math.Abs(real) is >= 1e21 or (< 1e-6 and > 0) =>
                real.ToString("G15", CultureInfo.InvariantCulture),
            // Adding 0 keeps a negative zero from printing its sign.
            double real => (real + 0.0).ToString("#,0.###############", CultureInfo.InvariantCulture),
            decimal money => money.ToString($"N{money.Scale}", CultureInfo.InvariantCulture),
            _ => value.ToString("N0", CultureInfo.InvariantCulture),
        };

    public static string Signed<T>(T value)
        where T : INumber<T> => (value < T.Zero ? "−" : "+") + Number(value).TrimStart('-');

    /// <summary>The costs of an answer as "Cost 5", or as "Costs (0; 5)" where there are several priorities.</summary>
    public static string Costs<T>(IReadOnlyList<T> costs)
        where T : INumber<T> => $"{(costs.Count == 1 ? "Cost" : "Costs")} {Numbers(costs)}";

    /// <summary>A value for each priority, as "5" or "(0; 5)".</summary>
    public static string Numbers<T>(IReadOnlyList<T> values)
        where T : INumber<T> => values is [var only] ? Number(only) : $"({string.Join("; ", values.Select(Number))})";

    /// <summary>Ranked counts as "(0; 5)".</summary>
    public static string Counts(IEnumerable<long> counts) => $"({string.Join("; ", counts.Select(Number))})";

    /// <summary>Joins as "a, b and c", naming at most <paramref name="most"/>.</summary>
    public static string List(IReadOnlyList<string> items, int most = 6) => items.Count switch
    {
        0 => "nothing",
        1 => items[0],
        _ when items.Count > most => $"{string.Join(", ", items.Take(most))} and {Number(items.Count - most)} more",
        _ => $"{string.Join(", ", items.Take(items.Count - 1))} and {items[^1]}",
    };
}
