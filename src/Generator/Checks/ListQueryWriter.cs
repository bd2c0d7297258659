using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Generator.Checks;

/// <summary>
/// Writes a <see cref="ListQuery"/> as LINQ. No guard against overflow looks inside data, so its arithmetic is checked.
/// </summary>
internal static class ListQueryWriter
{
    public const string Linq = "global::System.Linq.Enumerable.";

    public static string Write(string query, string[] operands) => (query, operands) switch
    {
        (ListQuery.Fold, [var list, var start, var running, var item, var step]) =>
            $"{Linq}Aggregate({list}, {start}, ({running}, {item.TrimEnd('!')}) => checked({step}))",
        (ListQuery.Map, [var list, var item, var number]) =>
            $"{Linq}Select({list}, {item.TrimEnd('!')} => checked({number}))",
        (ListQuery.FirstOrZero, [var list]) => $"{Linq}FirstOrDefault({list})",
        (ListQuery.Adjoin, [var starts, var ends]) =>
            $"{Linq}SequenceEqual({Linq}Skip({starts}, 1), {Linq}SkipLast({ends}, 1))",
        (ListQuery.Widths, [var ends, var start]) =>
            $"{Linq}Zip({ends}, {Linq}Prepend({ends}, {start}), (__to, __from) => __to - __from)",
        (ListQuery.Tiers, [var widths, var prices, var free]) =>
            $"{Linq}Where({Linq}Prepend({Linq}Zip({widths}, {prices}), ({free}, 0d)), __tier => __tier.Item1 != 0)",
        (ListQuery.Ascend, [var adjoin, var tiers]) =>
            $"({adjoin} && {Linq}All({tiers}, __tier => __tier.Item1 > 0) "
            + $"&& {Linq}SequenceEqual({Prices(tiers)}, {Linq}Order({Prices(tiers)})))",
        (ListQuery.Capacity, [var tiers]) => $"{Linq}Sum({tiers}, __tier => __tier.Item1)",
        _ => throw new ArgumentOutOfRangeException(nameof(query), query, "No such query takes these operands."),
    };

    private static string Prices(string tiers) => $"{Linq}Select({tiers}, __tier => __tier.Item2)";
}
